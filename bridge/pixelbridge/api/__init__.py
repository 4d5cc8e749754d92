"""The contract: commands, requests and descriptions as JSON, with no transport."""
