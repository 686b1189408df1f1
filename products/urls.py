from django.urls import include, path

from products.amendments.workflow import STEPS
from products.api import amendments as amendments_api
from products.api import audit as audit_api
from products.api import book
from products.api import filings as filings_api
from products.api import search as search_api
from products.book.edition import CONTENTS
from products.pages import amendments, compare, filings, home, importing, reading, search
from products.pages.accounts import views as accounts
from products.pages.audit import pack
from products.pages.audit import views as audit
from products.pages.editing import changes, drafts, new_product

api = [
    path("chapters/", book.Chapters.as_view()),
    path("chapters/<slug:exchange>/<str:number>/", book.OneChapter.as_view()),
    path("rules/<slug:exchange>/<str:number>/", book.OneRule.as_view()),
    path("rules/<slug:exchange>/<str:number>/versions/", book.Versions.as_view()),
    path("rules/<slug:exchange>/<str:number>/evidence/", audit_api.RuleEvidence.as_view()),
    path("compare/<slug:exchange>/<str:number>/", book.Compare.as_view()),
    path("search/", search_api.Search.as_view()),
    path("amendments/", amendments_api.Amendments.as_view()),
    path("amendments/<int:pk>/", amendments_api.OneAmendment.as_view()),
    path("amendments/<int:pk>/evidence/", audit_api.AmendmentEvidence.as_view()),
    *(path(f"amendments/<int:pk>/{name}/", amendments_api.step_endpoint(name)) for name in STEPS),
    path("filings/", filings_api.Filings.as_view()),
    path("audit/", audit_api.Audit.as_view()),
]
one_amendment = [
    path("", drafts.amendment_page, name="page"),
    path("details/", drafts.details_page, name="details"),
    path("documents/", drafts.documents, name="documents"),
    path("documents/<int:document>/", amendments.document, name="document"),
    path("marked/", filings.marked_page, name="marked"),
    path("marked.docx", filings.word_export, name="word"),
    path("evidence.zip", pack.amendment_pack, name="evidence"),
    path("choose/", changes.choose, name="choose"),
    path("new-product/", new_product.new_product_page, name="new-product"),
    *(path(f"{subject}/<str:number>/", changes.change_page, {"subject": subject}, subject) for subject in CONTENTS),
    *(path(f"{name}/", drafts.step, {"name": name}, name) for name in STEPS),
]
urlpatterns = [
    path("api/v1/", include(api)),
    path("", home.home),
    path("chapters/", reading.chapters_page),
    path("chapters/<slug:exchange>/<str:number>/", reading.chapter_page, name="chapter"),
    path("chapters/<slug:exchange>/<str:number>/feed/", amendments.AmendmentFeed(), name="chapter-feed"),
    path("chapters/<slug:exchange>/<str:number>/checked/", drafts.checked_page, name="chapter-checked"),
    path("rules/<slug:exchange>/<str:number>/", reading.rule_page, name="rule"),
    path("compare/<slug:exchange>/<str:number>/", compare.compare_page, name="compare"),
    path("search/", search.search_page),
    path("glossary/", reading.glossary_page),
    path("amendments/", amendments.amendments_page),
    path("amendments/feed/", amendments.AmendmentFeed()),
    path("amendments/new/", drafts.new_page),
    path("amendments/new-product/", new_product.new_product_page),
    path("amendments/<int:pk>/", include((one_amendment, "amendment"))),
    path("filings/", importing.upload_page),
    path("filings/<int:pk>/", importing.findings_page, name="upload"),
    path("filings/batches/<slug:batch>/", importing.batch_page, name="batch"),
    path("audit/", audit.trail_page),
    path("audit/evidence/", pack.evidence_page),
    path("audit/evidence.zip", pack.rule_pack),
    path("audit/integrity/", audit.integrity_page),
    path("audit/known-at/", audit.known_at_page),
    path("accounts/", accounts.accounts_page),
    path("accounts/me/", accounts.account_page),
    path("accounts/<int:pk>/", accounts.account_page, name="account"),
    path("accounts/sign-in/", accounts.sign_in),
    path("accounts/sign-out/", accounts.sign_out),
    path("accounts/first-admin/", accounts.first_admin),
]
