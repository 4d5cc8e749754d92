"""The request that imports WLED's files."""
