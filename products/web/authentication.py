from typing import Any

from rest_framework import authentication

from products.accounts.people import user_of_token
from products.basics.refusals import SignInNeeded


class TokenAuthentication(authentication.TokenAuthentication):
    def authenticate_credentials(self, key: str) -> tuple[Any, None]:
        if user := user_of_token(key):
            return user, None
        raise SignInNeeded("That token is not valid. It may have been revoked, or its account deactivated.")
