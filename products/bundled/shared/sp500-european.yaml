# Chapters 351A and 358A from August 2009: exercise, with month-end and weekly options.
<chapter>02.A:
  summary: |
    1. Quarterly and serial options

    The buyer may exercise on any business day on which the option trades (American style). The buyer's clearing
    member must give the Clearing House an exercise notice by 19:00 that day.

    A quarterly option that is still open and in the money when trading ends is exercised automatically. To prevent
    that, the buyer's clearing member must instruct the Clearing House by 19:00, 1 business day after trading ends.

    A serial option that is still open and in the money when trading ends is also exercised automatically. Its
    contrary instruction is due by 19:00 on the day it expires.

    <in_the_money>The Clearing House may accept a correction to an exercise after 19:00, until final expiry
    processing begins. The correction must be needed because of (1) a genuine clerical error, (2) an Exchange option
    trade that is unreconciled, or (3) extraordinary circumstances that kept the clearing firm and its customer from
    communicating final instructions in time. The Clearing House's President, or a designee, decides, and that
    decision is final.

    2. Month-end and weekly options

    These are European style. On expiry day, once trading has ended, the Clearing House exercises every option that
    is in the money and abandons the rest. The E-mini S&P 500 future's fixing price for that day decides which.

    <fixing>

    A call is in the money only if the fixing is strictly above its strike, and a put only if it is strictly below.
    So a 1250 call is exercised at 1250.01 and a 1250 put at 1249.99. At exactly 1250.00 both are abandoned.

    A month-end option cannot be exercised early. At expiry no contrary instruction is accepted, either to abandon
    or to exercise.
  notes:
    - kind: reading
      paragraphs: [2]
      text: >-
        The heading of paragraph 1 leaves out only month-end options, and the ban on early exercise and contrary
        instructions names only them. We treat weeklies the same way, as the cover letter of submission 10-165 does.
      affects: [exercise]
    - kind: note
      text: >-
        This is the wording in submission 10-165, which did not change it. No footnote dates paragraph 2. We start
        it in August 2009, when footnotes show other rules of this chapter being revised.
