business-days:
  title: Business Days
  basis: assumed
  summary: |
    No filing on file defines a business day. We assume the New York Stock Exchange's calendar: a business day is a
    weekday that is not one of its scheduled holidays, and its half days are shortened days.

    Dates are worked out on that scheduled calendar. A scheduled holiday moves an expiry earlier. A one-off closure
    counts as an ordinary business day unless it is recorded here.

    A recorded unscheduled closure moves an expiry to the next open day, but only where the product's own rule says
    so. It changes nothing else.
  terms:
    - {kind: business_days, holidays: nyse}
