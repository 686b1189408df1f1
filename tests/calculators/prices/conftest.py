import pytest
from django.core.files.uploadedfile import SimpleUploadedFile


@pytest.fixture
def send(editor):
    """Posts files of prices, by name, and gives the JSON with its status."""

    def post(files, **fields):
        uploads = [SimpleUploadedFile(name, text.encode()) for name, text in files.items()]
        response = editor.api.post("/api/v1/prices/", {"file": uploads} | fields)
        return response.json() | {"status": response.status_code}

    return post
