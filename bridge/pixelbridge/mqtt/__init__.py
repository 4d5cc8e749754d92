"""The MQTT contract: its topics, its payloads, and the connection that carries them."""
