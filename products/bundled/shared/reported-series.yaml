# Chapters 351A and 358A after the filings. Each amendment adds its serials and weeklies as `more_terms`.
<chapter>01.I:
  summary: |
    1. Quarterly options

    A March, June, September or December option stops trading when its underlying future does: same day, same time.

    2. Serial options

    <serials>

    3. Month-end options

    A month-end option stops trading at 15:00 on its month's last business day.

    4. Weekly options

    A weekly option stops trading at 15:00. The week in its name and symbol counts its weekday within the month.

    <weeklies>

    <holidays>

    No weekly is listed on a day when the month-end option expires. On a shortened day, weeklies and month-ends stop
    at 12:00. If the futures market fails to open on the scheduled day, any option but a quarterly expires on the
    next day it opens.
  terms:
    - {kind: series, paragraph: 1, series: quarterly, name: Quarterly, family: quarterly, months: quarterly,
       day: with_its_future}
    - {kind: series, paragraph: 3, series: eom, name: Month-end, family: eom, day: last_business_day,
       time: "15:00", shortened_time: "12:00", moves_on_closure: true}
