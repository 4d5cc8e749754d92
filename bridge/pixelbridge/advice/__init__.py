"""What `pixelbridge check` works out from a config. Nothing here touches hardware."""
