cme: {name: CME, opens_date: 2005-09-01}
eurex-us: {name: Eurex US, opens_date: 2005-01-01}
