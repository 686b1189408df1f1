<chapter>31.I:
  title: Termination of Trading
  summary: |
    The parties may choose any scheduled business day as the expiry date, but none later than the underlying
    future's final settlement day.

    An option that expires on final settlement day stops trading with its future, on the business day before. Any
    other stops at the close on its expiry date.

    If the futures market fails to open on the scheduled day, expiry moves to the next day it opens.

    <last_day>
  terms:
    - {kind: flex_expiry, new_on_last_day: <new_on_last_day>, moves_on_closure: true}
