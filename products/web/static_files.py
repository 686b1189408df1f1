"""Static files, served from where they are installed, under names that change with their content."""

import hashlib
import os
import re
from functools import lru_cache
from pathlib import Path
from typing import Any

from django.conf import settings
from django.contrib.staticfiles import finders
from django.contrib.staticfiles.storage import StaticFilesStorage
from django.http import HttpRequest
from whitenoise.middleware import WhiteNoiseMiddleware

_HASH = re.compile(r"\.[0-9a-f]{12}(?=\.\w+$)")


@lru_cache
def _hashed(name: str) -> str:
    if not (path := finders.find(name)):
        return name
    stem, suffix = os.path.splitext(name)
    return f"{stem}.{hashlib.sha256(Path(path).read_bytes()).hexdigest()[:12]}{suffix}"


class HashedNames(StaticFilesStorage):
    def url(self, name: str | None) -> str:
        return super().url(name if settings.DEBUG else _hashed(name))


class StaticFilesMiddleware(WhiteNoiseMiddleware):
    def __call__(self, request: HttpRequest) -> Any:
        url = request.path_info
        if not url.startswith(self.static_prefix):
            return self.get_response(request)
        request.path_info = _HASH.sub("", url)
        # Compression makes a tag weak, and WhiteNoise would not know it again.
        if tag := request.META.get("HTTP_IF_NONE_MATCH"):
            request.META["HTTP_IF_NONE_MATCH"] = tag.removeprefix("W/")
        response = super().__call__(request)
        response.block_size = 2**18
        # Another release's name gets this release's file, but only briefly.
        if response.status_code < 400 and url != request.path_info and self.immutable_file_test(None, url):
            response["Cache-Control"] = f"max-age={self.FOREVER}, public, immutable"
        return response
