"""What the demo, the tests and the other scripts share: real servers, run privately."""
