# Chapters 351A and 358A as submission 10-165 left them. Goes after sp500-series.
<chapter>01.D:
  notes:
    - kind: slip
      paragraphs: [4]
      words: contact
      text: The examples in paragraph 4 twice print "contact" for "contract".

<chapter>01.E:
  notes:
    - kind: slip
      paragraphs: [<weekly_strikes>]
      words: March quarterly options
      text: >-
        The paragraph on weeklies measures from the settlement of the quarterly options. It means the settlement of
        their underlying future, which is what we use.
      affects: [strikes, strike-history]
    - kind: reading
      paragraphs: [<weekly_strikes>]
      text: >-
        For weeklies we list 10 strikes above the settlement and 10 below it. If the settlement is itself a multiple
        of 5, we list that too.
      affects: [strikes, strike-history]
    - kind: reading
      paragraphs: [<weekly_strikes>]
      text: >-
        The rule gives weeklies only their first strikes. We extend their ladder like the others, whenever the
        future settles on a strike or crosses one.
      affects: [strike-history]

<chapter>01.I:
  notes:
    - kind: note
      paragraphs: [4]
      text: >-
        That 2 weeklies are listed at a time comes from the cover letter of submission 10-165, not from the rule. We
        take them to be the nearest two.
      affects: [expiries]
  terms:
    - {kind: series, paragraph: 1, series: quarterly, name: Quarterly, family: quarterly, months: [3, 6, 9, 12],
       day: with_its_future}
    - {kind: series, paragraph: 2, series: serial, name: Serial, family: serial, months: [1, 2, 4, 5, 7, 8, 10, 11],
       day: nth_weekday, nth: 3, weekday: friday, moves_on_closure: true}
    - {kind: series, paragraph: 3, series: eom, name: Month-end, family: eom, day: last_business_day,
       time: "15:00", shortened_time: "12:00", moves_on_closure: true}
    - {kind: series, paragraph: 4, series: weekly1, name: First weekly, family: weekly, day: nth_weekday, nth: 1,
       weekday: friday, time: "15:00", shortened_time: "12:00", skip_if_month_before: true, moves_on_closure: true}
    - {kind: series, paragraph: 4, series: weekly2, name: Second weekly, family: weekly, day: nth_weekday, nth: 2,
       weekday: friday, time: "15:00", shortened_time: "12:00", moves_on_closure: true}
    - {kind: series, paragraph: 4, series: weekly4, name: Fourth weekly, family: weekly, day: nth_weekday, nth: 4,
       weekday: friday, time: "15:00", shortened_time: "12:00", skip_on_last_business_day: true,
       moves_on_closure: true}
    - {kind: listing, paragraph: 4, families: [weekly], nearest: 2}
