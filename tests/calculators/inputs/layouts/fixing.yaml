# Invented ticks of 2010-07-23. Each gives a fixing of 1101.36 unless `gives` has another, or words of the refusal.
CME time and sales:
  rows: |
    T.Date,T.Time,Sequence,Session Ind,Symbol,C/P/F,Contract Delivery,Volume,Strike Price,T.Price,A/B,IND,CAN,Entry Date
    20100723,14:59:33,1,E,ES,F,1009,12,0,1101.00,,,,20100723
    20100723,14:59:34,2,E,ES,F,1009,0,0,1100.75,B,,,20100723
    20100723,14:59:35,3,E,ES,F,1012,40,0,1096.75,,,,20100723
    20100723,14:59:36,4,E,ES,C,1009,40,1100,35,,,,20100723
    20100723,14:59:37,5,E,ES,F,1009,99,0,1090,,,X,20100723
    20100723,14:59:47,6,E,ES,F,1009,30,0,1101.50,,,,20100723
Databento orders:
  rows: |
    ts_recv,ts_event,rtype,publisher_id,instrument_id,action,side,price,size,channel_id,order_id,flags,ts_in_delta,sequence,symbol
    1279915173000200000,1279915173000100000,160,1,11,T,B,1101000000000,12,0,7,0,17000,1,ESU0
    1279915173000200000,1279915173000100000,160,1,11,F,A,1101000000000,12,0,8,0,17000,1,ESU0
    1279915175000200000,1279915175000100000,160,1,11,R,N,9223372036854775807,0,0,0,8,17000,2,ESU0
    1279915176000200000,1279915176000100000,160,1,11,M,A,1105000000000,70,0,8,128,17000,3,ESU0
    1279915177000200000,1279915177000100000,160,1,12,T,A,-4750000000,70,0,9,128,17000,4,ESU0-ESZ0
    1279915187000200000,1279915187000100000,160,1,11,T,A,1101500000000,30,0,9,0,17000,5,ESU0
Databento quotes:
  gives: "1101.25"
  rows: |
    ts_event,action,side,depth,price,size,bid_px_00,ask_px_00,bid_sz_00,ask_sz_00,symbol
    2010-07-23T19:59:33.000100000Z,A,B,0,1101.00,5,1101.00,1101.25,5,9,ESU0
    2010-07-23T19:59:47.000100000Z,C,A,0,1101.25,9,1101.25,1101.50,5,9,ESU0
Databento without symbols: {gives: several contracts, rows: "ts_event,instrument_id,price,size\n14:59:33,11,1101,12\n14:59:47,12,1096,30"}
Refinitiv:
  rows: |
    #RIC,Date[G],Time[G],GMT Offset,Type,Price,Volume,Bid Price,Bid Size,Ask Price,Ask Size,Qualifiers,Acc. Volume
    ESc1,23-JUL-2010,19:59:33.120,-5,Trade,1101,12,,,,,[ACT_TP_1],1500012
    ESc1,23-JUL-2010,19:59:34.120,-5,Quote,,,1101,40,1101.25,50,,
    ESc1,23-JUL-2010,19:59:35.120,-5,Correction,1090,12,,,,,,
    ESc2,23-JUL-2010,19:59:36.120,-5,Trade,1096,12,,,,,,9012
    ESc1,23-JUL-2010,19:59:47.120,-5,Trade,1101.5,30,,,,,,1500042
Bloomberg:
  rows: |
    ESU0 Index
    Dates,Type,Price,Size
    7/23/2010 14:59:33,TRADE,1101,12
    7/23/2010 14:59:34,BEST_BID,1100.75,300
    7/23/2010 14:59:34,BEST_ASK,1101,200
    7/23/2010 14:59:47,TRADE,1101.5,30
Bloomberg quotes: {gives: "1100.88", rows: "time,type,value,size\n14:59:34,BID,1100.75,300\n14:59:34,ASK,1101,200"}
a title of another month: {gives: holds ESZ0 Index, rows: "ESZ0 Index\nDates,Price,Size\n7/23/2010 14:59:33,1096,12"}
IQFeed:
  query: {zone: ET}
  rows: |
    TimeStamp,Last,Last Size,Total Volume,Bid,Ask,TickID,Basis For Last,Trade Market Center,Trade Conditions
    2010-07-23 15:59:33.000120,1101.00,12,1500012,1100.75,1101.00,1,C,43,01
    2010-07-23 15:59:47.000120,1101.50,30,1500042,1101.25,1101.50,2,C,43,01
Sierra Chart:
  rows: |
    Date, Time, Open, High, Low, Last, Volume, NumberOfTrades, BidVolume, AskVolume
    2010/7/23, 14:59:33.001, 0, 1101.00, 1100.75, 1101.00, 12, 1, 0, 12
    2010/7/23, 14:59:47.000, 0, 1101.50, 1101.25, 1101.50, 30, 1, 0, 30
Stooq:
  rows: |
    <TICKER>,<PER>,<DATE>,<TIME>,<LAST>,<VOL>
    ES.F,0,20100723,145933,1101.00,12
    ES.F,0,20100723,145947,1101.50,30
Barchart:
  rows: |
    "Time (CT)",Symbol,Price,Size,Side,Condition
    "07/23/2010 14:59:47",ESU10,"1,101.50",30,Ask,
    "07/23/2010 14:59:40",ESU10,"1,099.00",500,,Block Trade
    "07/23/2010 14:59:33",ESU10,"1,101.00",12,Bid,
    "Downloaded from a vendor as of 07-23-2010 03:05pm CDT"
Trading Technologies: {rows: "Time,Contract,Price,Qty,Type\n14:59:33.120,ES Sep10,1101,12,Buy\n14:59:40.000,ES Sep10-Dec10 Calendar,-4.75,90,Buy\n14:59:47.250,ES Sep10,1101.5,30,Sell"}
Rithmic: {rows: "Exchange Time,Local Time,Symbol,Exchange,Trade Price,Trade Size,Aggressor\n14:59:33,15:59:33,ESU0,CME,1101,12,B\n14:59:47,15:59:47,ESU0,CME,1101.5,30,S"}
FIX entries: {rows: "TransactTime,MDUpdateAction,MDEntryType,MDEntryPx,MDEntrySize\n20100723-14:59:33.120,New,2,1101,12\n20100723-14:59:34.120,New,0,1100,80\n20100723-14:59:34.120,New,1,1102,80\n20100723-14:59:47.120,New,2,1101.5,30"}
Kibot: {query: {columns: "price:3,bid:4,ask:5,size:6", zone: America/New_York}, rows: "07/23/2010,15:59:33,1101,1101,1101.25,12\n07/23/2010,15:59:47,1101.5,1101.25,1101.5,30"}
NinjaTrader: {query: {columns: "time:1,price:2,size:5", zone: UTC}, rows: "20100723 195933 1200000;1101;1101;1101.25;12\n20100723 195947 2500000;1101.5;1101.25;1101.5;30"}
minute bars: {gives: a bar, rows: "time,open,high,low,close,volume\n14:58:00,1100,1102,1100,1101,900\n14:59:00,1101,1102,1100,1101.5,800"}
orders by status: {rows: "Time,Status,Px,Qty\n14:59:33,Filled,1101,12\n14:59:40,Cancelled,1099,300\n14:59:41,Working,1099,300\n14:59:47,Filled,1101.5,30"}
events under any heading: {rows: "Time,Xq,Price,Qty\n14:59:33,TRD,1101,12\n14:59:40,ADD,1099,300\n14:59:41,CXL,1099,300\n14:59:47,TRD,1101.5,30"}
a flag for busts: {rows: "Time,Price,Qty,Is Busted\n14:59:33,1101,12,N\n14:59:40,1099,300,Y\n14:59:47,1101.5,30,N"}
a flag for trades: {rows: "Time,Price,Qty,Is Trade\n14:59:33,1101,12,true\n14:59:40,1099,300,false\n14:59:47,1101.5,30,true"}
events that we do not know: {gives: whether such a row is a trade, rows: "Time,Msg Type,Price,Qty\n14:59:33,17,1101,12\n14:59:40,18,1099,300"}
contracts under any heading: {rows: "Xq,Time,Price,Qty\nESU0,14:59:33,1101,12\nESZ0,14:59:40,1096,300\nCLU0,14:59:41,78.2,5\nESU0,14:59:47,1101.5,30"}
months under any heading: {rows: "Xq,Time,Price,Qty\nSep10,14:59:33,1101,12\nDec10,14:59:40,1096,300\nSep10,14:59:47,1101.5,30"}
only another month: {gives: holds ESZ0, rows: "Symbol,Time,Price,Qty\nESZ0,14:59:33,1096,12"}
a running volume first: {rows: "Time,Volume,Price,Inc Vol\n14:59:33,1500012,1101,12\n14:59:47,1500042,1101.5,30"}
a running volume alone: {rows: "Time,Price,Cum Volume\n14:59:01,1100,1500000\n14:59:33,1101,1500012\n14:59:47,1101.5,1500042"}
a running volume with no start: {gives: needs its size, rows: "Time,Price,Volume\n14:59:33,1101,1500012\n14:59:47,1101.5,1500042"}
snapshots that repeat a trade: {rows: "Time,Last,Last Size,Volume\n14:59:33,1101,12,1500012\n14:59:40,1101,12,1500012\n14:59:47,1101.5,30,1500042"}
faults that cannot matter: {rows: "Time,Price,Size\n08:30:00,oops,1\n09:00:00,1090,\n14:59:33,1101,12\n14:59:40,1090,0\n14:59:47,1101.5,30\n15:10:00,-1,2.5"}
a fault that can: {gives: Row 3, rows: "Time,Price,Size\n14:59:33,1101,12\n14:59:47,oops,30"}
prices with no point: {gives: decimal point, rows: "Time,Price,Size\n14:59:33,110100,12"}
milliseconds without colons: {rows: "Time,Price,Size\n93005120,1090,1\n145933120,1101,12\n145947250,1101.5,30"}
a date and time run together: {rows: "Stamp,Price,Size\n20100723145933,1101,12\n20100723145947250,1101.5,30"}
compact ISO: {rows: "When,Price,Size\n20100723T195933Z,1101,12\n20100723T195947.25Z,1101.5,30"}
milliseconds since midnight: {rows: "ms_of_day,price,size,date\n53973000,1101,12,20100723\n53987000,1101.5,30,20100723"}
seconds since 1970: {rows: "epoch,price,size\n1279915173.12,1101,12\n1279915187,1101.5,30"}
a zone in the heading: {rows: "TimeUTC,Price,Size\n19:59:33,1101,12\n19:59:47,1101.5,30"}
a zone in the title: {rows: "Time zone: UTC\nTime,Price,Size\n19:59:33,1101,12\n19:59:47,1101.5,30"}
