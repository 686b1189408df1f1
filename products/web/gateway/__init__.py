"""Between the server and Django: whatever waits for a client does so here, where it holds no thread."""
