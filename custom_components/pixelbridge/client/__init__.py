"""The bridge's side of the contract: its topics, payloads and commands."""
