"""What is kept in step in Home Assistant: devices, repairs, discovery and blueprints."""
