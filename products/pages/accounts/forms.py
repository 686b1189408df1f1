from typing import Any

from django import forms

from products.basics.refusals import Invalid, Refusal
from products.models import Role

_NEW = {"autocomplete": "new-password"}


class Form(forms.Form):
    def refuse(self, refusal: Refusal) -> None:
        """Puts an operation's refusal beside the fields that it names."""
        faults = refusal.fields if isinstance(refusal, Invalid) and refusal.fields else {"": [refusal.message]}
        for name, texts in faults.items():
            self.add_error(name if name in self.fields else None, forms.ValidationError(texts))


class NewPassword(Form):
    password = forms.CharField(
        strip=False, max_length=1000, widget=forms.PasswordInput(_NEW), help_text="At least 10 characters."
    )
    again = forms.CharField(label="The password again", strip=False, widget=forms.PasswordInput(_NEW))

    def clean_again(self) -> Any:
        if self.cleaned_data["again"] != self.data.get(self.add_prefix("password")):
            raise forms.ValidationError("The two passwords differ.")
        return self.cleaned_data["again"]


class OwnPassword(NewPassword):
    current = forms.CharField(
        label="Current password", strip=False, widget=forms.PasswordInput({"autocomplete": "current-password"})
    )
    field_order = ["current"]


class FirstAdmin(NewPassword):
    username = forms.CharField(max_length=150, widget=forms.TextInput({"autocomplete": "off"}))
    field_order = ["username"]


class NewAccount(FirstAdmin):
    role = forms.ChoiceField(choices=Role, initial=Role.EDITOR)
    field_order = ["username", "role"]


class Standing(Form):
    role = forms.ChoiceField(choices=Role)
    is_active = forms.BooleanField(
        label="Active", required=False, help_text="An inactive account cannot sign in or use its tokens."
    )
    reason = forms.CharField(max_length=1000, required=False, help_text="It goes in the audit trail.")


class NewToken(Form):
    name = forms.CharField(label="What the token is for", max_length=100)
