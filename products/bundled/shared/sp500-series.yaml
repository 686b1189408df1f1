# Chapters 351A and 358A from August 2009. Submission 10-165 fills the same gaps with other words.
<chapter>01.D:
  summary: |
    1. Quarterly options

    An option that expires in March, June, September or December is on the future of that same month. So a March
    option is on the March future.

    2. Serial options

    An option that expires in any other month is on the next quarterly future. So January and February options are
    on the March future.

    3. Month-end options

    A month-end option is on the first quarterly future to expire after it. So the January and February month-ends
    are on the March future, but the March month-end is on the June future.

    4. Weekly options

    A weekly option is on the first quarterly future to expire after it. So the first and second weeklies of April,
    May and June are on the June future.<fourth_underlying>
  terms:
    - {kind: underlying, paragraph: 1, families: [quarterly], future: same_month}
    - {kind: underlying, paragraph: 2, families: [serial], future: next_delivery_month}
    - {kind: underlying, paragraph: 3, families: [eom], future: first_still_to_settle}
    - {kind: underlying, paragraph: 4, families: [weekly], future: first_still_to_settle}

<chapter>01.I:
  summary: |
    1. Quarterly options

    A March, June, September or December option stops trading when its underlying future does: same day, same time.

    2. Serial options

    An option of any other month stops trading on that month's 3rd Friday. If that Friday is not a scheduled
    business day, it stops on the business day before. If the futures market fails to open on the scheduled day,
    expiry moves to the next day it opens.

    3. Month-end options

    A month-end option stops trading<month_end_venue> at 15:00 on its month's last business day. If the futures
    market fails to open on the scheduled day, expiry moves to the next day it opens.

    4. Weekly options

    A weekly option stops trading at 15:00 on the month's <weekly_fridays> Friday, according to its name. If that
    Friday is a scheduled holiday, it stops on the business day before.

    The first weekly is not listed if that would put its last day in the month before.

    <fourth_weekly>

    If the futures market fails to open on the scheduled day, expiry moves to the next day it opens.

    On a shortened day, we take weeklies and month-ends to stop at 12:00.
  notes:
    - kind: reading
      paragraphs: [3, 4]
      text: >-
        The rule gives only 15:00. On a shortened day we stop weeklies and month-ends at 12:00, when their fixing is
        taken.
      affects: [expiries]
