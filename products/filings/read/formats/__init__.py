"""Each kind of file, turned into the same stream of marked paragraphs."""
