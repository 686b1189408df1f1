"""The named reasons for giving no answer. Pages, the API and commands all report these."""

from typing import Any


class Refusal(Exception):
    code: str
    heading: str
    status = 422

    def __init__(self, message: str) -> None:
        super().__init__(message)
        self.message = message

    def as_json(self) -> dict[str, Any]:
        return {"code": self.code, "message": self.message}


class Invalid(Refusal):
    """Bad input. `fields` holds the messages for each field at fault."""

    code, heading, status = "invalid", "Check what you entered", 400

    def __init__(self, message: str, field: str = "", fields: dict[str, list[str]] | None = None) -> None:
        super().__init__(f"{field}: {message}" if field else message)
        self.fields = fields or ({field: [message]} if field else {})

    @classmethod
    def of(cls, fields: dict[str, list[str]]) -> "Invalid":
        return cls(" ".join(f"{name}: {text}" for name, texts in fields.items() for text in texts), fields=fields)

    def as_json(self) -> dict[str, Any]:
        return super().as_json() | {"fields": self.fields}


class SignInNeeded(Refusal):
    code, heading, status = "not_authenticated", "Sign in first", 401


class Forbidden(Refusal):
    code, heading, status = "forbidden", "Not allowed", 403


class NotFound(Refusal):
    code, heading, status = "not_found", "Not found", 404


class Conflict(Refusal):
    code, heading, status = "conflict", "That cannot be done now", 409


class TooLarge(Refusal):
    code, heading, status = "too_large", "Too large", 413


class TooMany(Refusal):
    code, heading, status = "throttled", "Too many tries", 429


class Unavailable(Refusal):
    code, heading, status = "unavailable", "The database cannot be used", 503


class NotOnFile(Refusal):
    code, heading = "not_on_file", "Not on file"


class NotInForce(Refusal):
    code, heading = "not_in_force", "Not in force"


class NotListed(Refusal):
    code, heading = "not_listed", "Not listed"


class NotApplicable(Refusal):
    code, heading = "not_applicable", "Does not apply"
