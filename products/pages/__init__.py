"""Every page of the book, the editor's too."""
