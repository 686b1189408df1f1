# Invented prices for the fourth weekly of July 2010, which is on the September future. Each gives 1024.25 on 6 July
# and 1059.25 on 7 July, unless `gives` has words of the refusal.
CME settlements:
  rows: |
    BizDt,Sym,ID,StrkPx,SecTyp,MMY,MatDt,PutCall,Exch,LastTrdDt,OpeningPrice,SettlePrice,SettleDelta,PrevDayVol,UndlyID,UndlyMMY
    2010-07-06,ES,ES,,FUT,201009,2010-09-17,,CME,2010-09-17,1012,1024.25,,9,,
    2010-07-06,ES,ES,,FUT,201012,2010-12-17,,CME,2010-12-17,1008,1019.75,,9,,
    2010-07-06,ES,ES,1100,OOF,201009,2010-09-17,1,CME,2010-09-17,20,CAB,0.3,9,ES,201009
    2010-07-06,SP,SP,,FUT,201009,2010-09-16,,CME,2010-09-16,1012,1024.2,,9,,
    2010-07-06,CL,CL,,FUT,201009,2010-08-20,,NYMEX,2010-08-20,72,-37,,9,,
    2010-07-07,ES,ES,,FUT,201009,2010-09-17,,CME,2010-09-17,1024,1059.25,,9,,
CME months: {rows: "Trade Date,Month,Last,Change,Settle,Prior Day OI\n2010-07-06,SEP 10,1024,+10,1024.25,9\n2010-07-06,DEC 10,1019,+10,1019.75,9\n2010-07-07,SEP 10,1059,+35,1059.25,9"}
month and year apart: {rows: "TRADEDATE,PRODUCT SYMBOL,CONTRACT MONTH,CONTRACT YEAR,SETTLE,PT CHG\n20100706,ES,9,2010,1024.25,1\n20100706,ES,12,2010,1019.75,1\n20100707,ES,9,2010,1059.25,1"}
Bloomberg:
  rows: |
    Security,ESU0 Index
    Start Date,7/1/2010
    Period,D

    Date,PX_LAST,PX_SETTLE,PX_VOLUME
    2010-07-07,1059,1059.25,9
    2010-07-06,1024,1024.25,9
Bloomberg, another month: {gives: holds ESZ0 Index, rows: "Security,ESZ0 Index\nDate,PX_LAST\n2010-07-06,1019.75"}
Bloomberg side by side: {rows: "ESZ0 Index,,,ESU0 Index,\nDate,PX_LAST,,Date,PX_LAST\n2010-07-06,1019.75,,2010-07-06,1024.25\n2010-07-07,1054.75,,2010-07-07,1059.25"}
Bloomberg with one column of dates: {rows: ",ESZ0 Index,ESU0 Index\n,Last Price,Last Price\nDates,PX_LAST,PX_LAST\n2010-07-06,1019.75,1024.25\n2010-07-07,1054.75,1059.25"}
a column for each contract: {rows: "Date,ESZ10,ESU10\n2010-07-06,1019.75,1024.25\n2010-07-07,1054.75,1059.25"}
Refinitiv: {rows: "#RIC,Domain,Date-Time,Type,Open,Last,Settlement Price\nESU0,Market Price,2010-07-06T00:00:00.000000000Z,End Of Day,1,1024,1024.25\nESU0,Market Price,2010-07-07T00:00:00.000000000Z,End Of Day,1,1059,1059.25"}
Refinitiv Workspace: {rows: "Exchange Date,Close,Net,%Chg,Open\n07-Jul-2010,\"1,059.25\",+35,3%,1024\n06-Jul-2010,\"1,024.25\",+10,1%,1012"}
Databento: {rows: "ts_event,rtype,instrument_id,open,close,volume,symbol\n1278374400000000000,35,11,1012000000000,1024250000000,9,ESU0\n1278374400000000000,35,12,-4500000000,-4500000000,9,ESU0-ESZ0\n1278460800000000000,35,11,1024000000000,1059250000000,9,ESU0"}
Barchart: {rows: "Symbol,Time,Open,Last,Change,%Chg,Open Int\nESU10,2010-07-07,1024,1059.25s,35,3%,9\nESU10,2010-07-06,1012,1024.25,10,1%,9\n\"Downloaded from a vendor as of 07-08-2010 09:00am CDT\""}
Yahoo: {rows: "Date,Open,Close*,Adj Close**,Volume\n\"Jul 7, 2010\",1024,\"1,059.25\",1,9\n\"Jul 6, 2010\",1012,\"1,024.25\",1,9"}
yfinance at midnight: {rows: "Date,Open,Close\n2010-07-06 00:00:00-04:00,1012,1024.25\n2010-07-07 00:00:00-04:00,1024,1059.25"}
yfinance, two tickers: {rows: "Price,Close,Close,Open,Open\nTicker,CL=F,ES=F,CL=F,ES=F\nDate,,,,\n2010-07-06,72,1024.25,71,1012\n2010-07-07,74,1059.25,72,1024"}
yfinance, another ticker: {gives: holds NQ=F, rows: "Price,Close,Open\nTicker,NQ=F,NQ=F\nDate,,\n2010-07-06,1734,1720"}
TradingView: {rows: "time,open,close,Volume\n1278367200,1012,1024.25,9\n1278453600,1024,1059.25,9"}
TradingView over a holiday: {rows: "time,open,close\n2010-07-04T17:00:00-05:00,1012,1024.25\n2010-07-06T17:00:00-05:00,1024,1059.25"}
bare evening stamps: {query: {zone: UTC}, rows: "time,close\n2010-07-05 22:00,1024.25\n2010-07-06 22:00,1059.25"}
the evening in its own column: {rows: "Date,Time,Last\n2010/7/5,17:00:00,1024.25\n2010/7/6,17:00:00,1059.25"}
stamped at the close: {rows: "Date,Time,Close\n2010-07-06,15:15,1024.25\n2010-07-07,15:15,1059.25"}
published in the evening: {rows: "Timestamp,Settle\n2010-07-02 18:30,\n2010-07-06 18:30,1024.25\n2010-07-07 18:30,1059.25"}
Stooq: {rows: "<TICKER>,<PER>,<DATE>,<TIME>,<OPEN>,<CLOSE>,<OPENINT>\nES.F,D,20100706,000000,1012,1024.25,0\nES.F,D,20100707,000000,1024,1059.25,0"}
Stooq in Polish: {rows: "Data,Otwarcie,Zamkniecie\n2010-07-06,1012,1024.25\n2010-07-07,1024,1059.25"}
Quandl: {rows: "Date,CME/ESU2010 - Open,CME/ESU2010 - Settle,CME/ESZ2010 - Settle\n2010-07-06,1012,1024.25,1019.75\n2010-07-07,1024,1059.25,1054.75"}
Kibot: {query: {columns: "settlement:5", date_order: month_first}, rows: "07/06/2010,1012,1039,1003,1024.25,9\n07/07/2010,1024,1060,1016,1059.25,9"}
a frame with an unnamed index: {rows: ",Open,Close\n2010-07-06,1012,1024.25\n2010-07-07,1024,1059.25"}
a date in three columns: {rows: "Year,Month,Day,Close\n2010,7,6,1024.25\n2010,7,7,1059.25"}
a figure to a row: {rows: "Date,Field,Value\n2010-07-06,Open,1012\n2010-07-06,Close,1024\n2010-07-06,Settle,1024.25\n2010-07-07,Settle,1059.25"}
preliminary and final: {rows: "Date,Status,Settle\n2010-07-06,Prelim,1024\n2010-07-06,Final,1024.25\n2010-07-07,Prelim,1059.25"}
prior above settle: {rows: ",Prior,\nDate,Settle,Close\n2010-07-06,1014.25,1024.25\n2010-07-07,1024.25,1059.25"}
contracts under any heading: {rows: "Xq,Date,Close\nES Dec10,2010-07-06,1019.75\nES Sep10,2010-07-06,1024.25\nES Sep10,2010-07-07,1059.25"}
only another month: {gives: "holds ESZ10, not September 2010", rows: "Contract,Date,Settle\nESZ10,2010-07-06,1019.75"}
the front future for a later month: {gives: the month is needed, query: {month: 2010-12, series: quarterly}, rows: "Symbol,Date,Close\nES1!,2010-07-06,1024.25"}
