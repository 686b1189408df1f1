# The steps of 2005, which are the last on file.
<chapter>02.I:
  more_terms:
    - kind: halts
      revised_date: 2008-01-01
      halt_minutes: 2
      reopen_percent: 50
      before_close_minutes: 45
      second_day_reopens_at: 20
      pre_open_minutes: 2
      steps:
        - {limit: 5, lifts: with_sp500, next_limit: 10}
        - {limit: 10, before_time: "13:30", lifts: stock_market_reopens, next_limit: <morning_limit>}
        - {limit: 10, from_time: "13:30", lifts: with_sp500, wait_minutes: 10, next_limit: 15}
        - {limit: 15, lifts: with_sp500, wait_minutes: 10, next_limit: 20}
        - {limit: 20, lifts: never}
        - {limit: 5, second_day: true, lifts: ten_minutes, wait_minutes: 10, next_limit: 10}
        - {limit: 10, second_day: true, lifts: ten_minutes, wait_minutes: 10, next_limit: 15}
        - {limit: 15, second_day: true, lifts: ten_minutes, wait_minutes: 10, next_limit: 20}
        - {limit: 20, second_day: true, lifts: never}
