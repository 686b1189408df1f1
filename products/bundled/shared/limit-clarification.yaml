<chapter>-clarification:
  title: Clarification of New Non-Agricultural Option Speculative Position Limit Rule
  summary: |
    The options' speculative position limit (Rule <chapter>01.F) takes the place of the limit on the underlying
    future.

    So a trader's gross futures position may be above the futures limit if it is spread against options. The net of
    the futures and options together must then be less than the limit in the options rule.
