from products.models.accounts import Role, SharedSecret, Token, User
from products.models.amendments import Amendment, Change, Document, Status, Upload
from products.models.index import Mention, Posting, Span
from products.models.ledger import Action, Entry, Record, Subject
from products.models.prices import PriceRun, PriceUpload
from products.models.trail import Topic, TrailEvent

__all__ = [
    "Action",
    "Amendment",
    "Change",
    "Document",
    "Entry",
    "Mention",
    "Posting",
    "PriceRun",
    "PriceUpload",
    "Record",
    "Role",
    "SharedSecret",
    "Span",
    "Status",
    "Subject",
    "Token",
    "Topic",
    "TrailEvent",
    "Upload",
    "User",
]
