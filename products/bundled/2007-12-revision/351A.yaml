names:
  new_on_last_day: true
  last_day: A new series may be opened, and traded, on its last trading day.
every: {source: 10-165}
include: [flexible-expiry, flexible-2007]
