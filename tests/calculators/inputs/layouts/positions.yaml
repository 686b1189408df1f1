# Invented rows, as of 2010-07-06. `gives` is each owner's net in the S&P 500 group, or words of the refusal.
Interactive Brokers activity statement:
  gives: {All accounts: 910}
  not_checked: 2
  rows: |
    Statement,Header,Field Name,Field Value
    Statement,Data,Title,Activity Statement
    Statement,Data,Period,"July 6, 2010"
    Account Information,Header,Field Name,Field Value
    Account Information,Data,Name,Aspen LLC
    Account Information,Data,Account,U1234567
    Account Information,Data,Account Type,Individual
    Mark-to-Market Performance Summary,Header,Asset Category,Symbol,Prior Quantity,Current Quantity,Prior Price,Current Price,Code
    Mark-to-Market Performance Summary,Data,Futures,SPU0,860,900,1014.2,1024.2,
    Trades,Header,DataDiscriminator,Asset Category,Currency,Symbol,Date/Time,Quantity,T. Price,Code
    Trades,Data,Order,Futures,USD,SPU0,"2010-07-06, 10:00:00",40,1020,O
    Trades,SubTotal,,Futures,USD,SPU0,,40,,
    Open Positions,Header,DataDiscriminator,Asset Category,Currency,Symbol,Open,Quantity,Mult,Cost Price,Value,Code
    Open Positions,Data,Summary,Stocks,USD,ES,-,300.5,1,26,7800,SY
    Open Positions,Total,,Stocks,USD,,,,,,7800,
    Open Positions,Header,DataDiscriminator,Asset Category,Currency,Symbol,Open,Quantity,Mult,Cost Price,Value,Code
    Open Positions,Data,Summary,Equity and Index Options,USD,ES 17SEP10 30 C,-,4,100,1,400,
    Open Positions,Header,DataDiscriminator,Asset Category,Currency,Symbol,Quantity,Mult,Notional Value,Code
    Open Positions,Data,Summary,Futures,USD,SPU0,900,250,1,
    Open Positions,Data,Lot,Futures,USD,SPU0,860,,1,ST
    Open Positions,Data,Lot,Futures,USD,SPU0,40,,1,ST
    Open Positions,Data,Summary,Futures,USD,ESZ0,50,50,1,
    Open Positions,Total,,Futures,USD,,,,2,
    Financial Instrument Information,Header,Asset Category,Symbol,Description,Conid,Multiplier,Expiry,Delivery Month
    Financial Instrument Information,Data,Futures,SPU0,SP 16SEP10,351,250,2010-09-16,2010-09
    Codes,Header,Code,Meaning
    Codes,Data,O,Opening Trade
Interactive Brokers statements of two accounts:
  gives: {U1111111: 25000, U2222222: -15000}
  rows: |
    Account Information,Header,Field Name,Field Value
    Account Information,Data,Account,U1111111
    Account Information,Data,Base Currency,USD
    Open Positions,Header,DataDiscriminator,Asset Category,Symbol,Quantity
    Open Positions,Data,Summary,Futures,SPU0,25000
    Account Information,Header,Field Name,Field Value
    Account Information,Data,Account,U2222222
    Open Positions,Header,DataDiscriminator,Asset Category,Symbol,Quantity
    Open Positions,Data,Summary,Futures,SPU0,-15000
a statement with trades and no positions:
  gives: of something else
  rows: |
    Statement,Header,Field Name,Field Value
    Statement,Data,Period,2010-07-06
    Trades,Header,DataDiscriminator,Asset Category,Symbol,Quantity
    Trades,Data,Order,Futures,SPU0,40
Interactive Brokers Flex:
  gives: {U1111111: -11970}
  not_checked: 1
  rows: |
    "ClientAccountID","AccountAlias","CurrencyPrimary","AssetClass","Symbol","Description","Conid","UnderlyingSymbol","Multiplier","Strike","Expiry","Put/Call","ReportDate","Quantity","PositionValue","Side","LevelOfDetail","OpenDateTime","Delta"
    "U1111111","","USD","FUT","SPU0","SP 16SEP10","353","SP","250","","20100916","","20100706","-12000","-3","Short","SUMMARY","",""
    "U1111111","","USD","FUT","SPU0","SP 16SEP10","353","SP","250","","20100916","","20100706","-12000","-3","Short","LOT","20100701;101500",""
    "U1111111","","USD","FOP","EW4N0 P1050","ES 23JUL10 1050 P","7","ESU0","50","1050","20100723","P","20100706","-300","-1","Short","SUMMARY","","-0.5"
    "U1111111","","USD","OPT","ES    100917C00030000","ES 17SEP10 30 C","8","ES","100","30","20100917","C","20100706","9","1","Long","SUMMARY","","0.4"
Flex with section codes:
  gives: {U1111111: 900}
  rows: |
    "BOF","U1111111","Daily","2","20100706","20100706"
    "BOA","U1111111"
    "BOS","TRNT","Trades; trade date basis"
    "HEADER","TRNT","ClientAccountID","Symbol","Quantity","TradePrice"
    "DATA","TRNT","U1111111","SPU0","40","1020"
    "EOS","TRNT","1","40"
    "BOS","POST","Position; trade date basis"
    "HEADER","POST","ClientAccountID","Symbol","Quantity","MarkPrice"
    "DATA","POST","U1111111","SPU0","900","1024"
    "EOS","POST","1","900"
    "EOA","U1111111"
    "EOF","U1111111"
Trader Workstation:
  gives: {All accounts: 15}
  rows: |
    Financial Instrument,Position,Last,Avg Price,Delta
    ES Sep17'10 @GLOBEX,50,1024.25,1010,1
    ES FOP (EW4) Jul23'10 1050 PUT @GLOBEX,-50,41,40,-0.5
thinkorswim statement:
  gives: {All accounts: 106}
  not_checked: 2
  rows: |
    Account Statement for 123456789 (margin) since 7/5/10 through 7/6/10

    Cash Balance
    DATE,TIME,TYPE,REF #,DESCRIPTION,Misc Fees,AMOUNT,BALANCE
    7/6/10,00:00:00,BAL,,Cash balance at the start,,,"10,000.00"

    Account Trade History
    ,Exec Time,Spread,Side,Qty,Pos Effect,Symbol,Exp,Strike,Type,Price
    ,7/6/10 09:31:02,FUTURE,BUY,+77,TO OPEN,/ESU10:XCME,SEP 10,,FUTURE,1020

    Equities
    Symbol,Description,Qty,Trade Price,Mark
    ES,EVERSOURCE ENERGY,+100,26,27
    ,OVERALL TOTALS,,,

    Options
    Symbol,Option Code,Exp,Strike,Type,Qty,Trade Price
    ES,ES100917C30,17 SEP 10,30,CALL,+3,1

    Futures
    Symbol,Description,SPC,Exp,Qty,Trade Price,Mark
    /ESU10:XCME,"E-mini S&P 500 Index Futures,ETH (SEP 10)",1/50,SEP 10,+500,1020,1024.25

    Futures Options
    Symbol,Option Code,Exp,Strike,Type,Qty,Delta
    /ESU10 1/50 JUL 10 (Wk4),/EW4N10P1050:XCME,JUL 10,1050,PUT,-60,-.50

    Profits and Losses
    Symbol,Description,P/L Open,P/L Day
    /ESU10:XCME,E-mini S&P 500,$100.00,$5.00

    Account Summary
    Net Liquidating Value,"$10,000.00"
tastytrade:
  gives: {5WT00001: 130}
  not_checked: 2
  rows: |
    Account,Symbol,Type,Quantity,Exp Date,DTE,Strike Price,Call/Put,Underlying Last Price,Delta,β Delta,/ Delta
    5WT00001,/ESU0,FUTURES,500,"Sep 17, 2010",73d,,,1024.25,500,250000,1
    5WT00001,./ESU0 EW4N0 100723P1050,FUTURES_OPTION,-300,"Jul 23, 2010",17d,1050,Put,1024.25,150,75000,-0.5
    5WT00001,ES    100917C00030000,OPTION,2,"Sep 17, 2010",73d,30,Call,26,80,20,0.4
    5WT00001,SPY,STOCK,10.5,,,,,102,10.5,10.5,1
Schwab, two accounts:
  gives: {Individual ...111: 100, Trust ...222: -60}
  not_checked: 3
  rows: |
    "Positions for All-Accounts as of 04:00 PM ET, 07/06/2010"

    "Individual ...111"
    "Symbol","Description","Qty (Quantity)","Price","Mkt Val (Market Value)","Security Type",
    "/ESU10","E-MINI S&P 500 SEP 10","500","$1,024.25","$0.00","Futures",
    "ES","EVERSOURCE ENERGY","100","$26.00","$2,600.00","Equity",
    "Cash & Cash Investments","--","--","--","$500.00","Cash and Money Market",
    "Account Total","--","--","--","$3,100.00","--",

    "Trust ...222"
    "Symbol","Description","Qty (Quantity)","Price","Mkt Val (Market Value)","Security Type",
    "/ESU10","E-MINI S&P 500 SEP 10","-300","$1,024.25","$0.00","Futures",
    "ES 09/17/2010 30.00 C","CALL EVERSOURCE ENERGY $30 EXP 09/17/10","1","$1.00","$100.00","Option",
    "Account Total","--","--","--","$100.00","--",
a cash account that holds futures:
  gives: {X111: 110}
  rows: |
    Account Number,Account Name,Symbol,Description,Quantity,Last Price,Type
    X111,Aspen,ESU10,EMINI SEP 10,500,1024,Cash
    X111,Aspen,SPU10,BIG SEP 10,10,1024,Margin
TradeStation:
  gives: {210AAA11: 80}
  rows: |
    Symbol,Description,Position,Open P/L,Avg Price,Last,Account
    ESU10,E-mini S&P 500 Sep 2010,500 Long,$10.00,1020,1024.25,210AAA11
    SPZ10,S&P 500 Dec 2010,20 Short,$10.00,1020,1024.25,210AAA11
NinjaTrader:
  gives: {Sim101: -100, Sim102: 4}
  rows: |
    Instrument,Market pos.,Quantity,Avg. price,PnL,Account,Connection,
    ES 09-10,Short,500,1020,($5.00),Sim101,Live,
    ES DEC10,Long,20,1020,$5.00,Sim102,Live,
    SP 09-10,Flat,0,0,$0.00,Sim102,Live,
Rithmic:
  gives: {A1: -100}
  rows: |
    FCM,IB,Account,Symbol,Exchange,Fill Buy Qty,Fill Sell Qty,Net Position,Working Buy Qty,Open P&L
    Oak,Elm,A1,ESU0,CME,10,40,-500,3,12.50
CQG:
  gives: {A1: 70}
  rows: |
    Account,Symbol,L,S,Avg Price,OTE
    A1,F.US.EPU10,500,,1020,1
    A1,EPZ10,,150,1020,1
Trading Technologies:
  gives: {A1: 110, A2: -20}
  rows: |
    Account,User,Exchange,Product,Contract,Type,SOD NetPos,BuyQty,SellQty,NetPos,WrkBuys,Delta
    A1,bob,CME,ES,ES Sep10,Future,400,120,20,500,0,
    A1,bob,CME,ES,ES Sep10 C1100,Option,0,100,0,100,0,0.5
    A2,bob,CME,ES,ES Dec10,Future,-100,0,0,-100,5,
GMI:
  gives: {"10001": 24800, "10002": -15000}
  rows: |
    PRECID,PFIRM,POFFIC,PACCT,PATYPE,PCTYM,PSUBTY,PSTRIK,PTDATE,PTPRIC,PBS,PQTY,PEXCH,PFC,PSDSC1,PDELTA
    P,K,100,10001,F1,201009,,0,20100701,1020,1,20000,16,SP,SEP 10 CME S&P 500,0
    P,K,100,10001,F1,201009,,0,20100706,1021,1,5000,16,SP,SEP 10 CME S&P 500,0
    T,K,100,10001,F1,201009,,0,20100706,1021,1,5000,16,SP,SEP 10 CME S&P 500,0
    P,K,100,10001,F1,201009,C,1100,20100706,21,2,500,16,SP,CALL SEP 10 CME S&P 500 1100,0.4
    P,K,100,10002,F1,201009,,0,20100702,1020,2,15000,16,SP,SEP 10 CME S&P 500,0
one account number in two offices:
  gives: {100 001: 25000, 200 001: -15000}
  rows: |
    Office,Account,Symbol,Qty
    100,001,SPU0,25000
    200,001,SPU0,-15000
a clearing statement in words:
  gives: {Aspen: 70}
  rows: |
    Account,Trade Date,Buy,Sell,Contract Description,Trade Price,Delta
    Aspen,7/01/10,500,,SEP 10 CME EMINI S&P,1020,
    Aspen,7/02/10,,300,CALL SEP 10 EMINI S&P 500 1100,20,0.5
CFTC large trader:
  gives: {A1: 11800}
  rows: |
    Report Type,Reporting Firm,Account Number,Report Date,Exchange Code,Put or Call,Commodity Code (1),Expiration (1),Strike Price,Exercise Style,Long-Buy-Stopped,Short-Sell-Issued,Commodity Code (2),Expiration (2),Record Type,Delta Factor
    RP,123,A1,20100706,02,,SP,201009,0000000,,0013000,0001000,,,A,
    RP,123,A1,20100706,02,P,SP,201008,0001000,A,0000500,0000000,SP,201009,A,0.4
CME clearing:
  gives: {Aspen: 11800}
  rows: |
    BizDt,CMF,TMF,PA,Seg,Exch,ID,SecTyp,MMY,PutCall,StrkPx,StartLong,StartShort,EndLong,EndShort,Account ID,Dlt
    2010-07-06,123,123,123C,CUST,CME,SP,FUT,201009,,,9,9,12000,0,Aspen,
    2010-07-06,123,123,123C,CUST,CME,SP,OOF,201009,P,1000,9,9,500,0,Aspen,0.4
Bloomberg:
  gives: {Aspen: 70}
  not_checked: 1
  rows: |
    Portfolio,Security,Market Sector,Position,Delta
    Aspen,ESU0 Index,Index,500,
    Aspen,ESU0P 1000 Index,Index,300,-0.5
    Aspen,ES US Equity,Equity,100,
Refinitiv:
  gives: {Aspen: 70}
  rows: |
    Fund,RIC,Holding,Delta
    Aspen,ESU0^1,500,
    Aspen,ES1000U0,300,-0.5
vendors' symbols:
  gives: {All accounts: 12}
  rows: |
    symbol,qty
    ESU10.CME,5
    CME_MINI:ESU2010,5
    /ESU10:XCME,5
    ES 09-10,5
    ES Sep17'10,5
    @ESU10,5
    ESU10-CME,5
    ESU10_FUT_CME,5
    CME/ESU2010,5
    ES U0,5
    ES 201009,5
    CME ES SEP10,5
the front future: {gives: contract month is needed, rows: "symbol,qty\nES1!,5\nESc1,5\nES=F,5"}
an equity option by its strike:
  gives: {Aspen: 100}
  not_checked: 2
  rows: |
    Account,Symbol,SecType,Expiry,Strike,Right,Position,Delta
    Aspen,ES,FUT,20100917,0,,500,
    Aspen,ES,OPT,20100917,35,C,900,0.5
    Aspen,ES,STK,,0,,100,
an equity option by its mark:
  gives: {Aspen: 100}
  not_checked: 1
  rows: |
    Account,Ticker,Instrument Type,Expiry,Strike,C/P,Qty,Delta
    Aspen,ES,Future,2010-09-17,,,500,
    Aspen,ES,Equity Option,2010-09-17,1100,C,900,0.5
futures in the equity class:
  gives: {Aspen: 100}
  not_checked: 1
  rows: "Account,Symbol,Asset Class,Qty\nAspen,ESU0,Equity,500\nAspen,ES,Equity,70"
sides under any heading: {gives: {A: -6}, rows: "Account,Symbol,Qty,Way\nA,SPU0,15,Sold\nA,SPZ0,9,Bought"}
one side under any heading: {gives: {A: -15}, rows: "Account,Symbol,Qty,Xq\nA,SPU0,15,S"}
signs for sides: {gives: {A: -6}, rows: "Account,Symbol,Qty,Xq\nA,SPU0,15,-\nA,SPZ0,9,+"}
a sign column: {gives: {A: -15}, rows: "Account,Symbol,Qty,Sign\nA,SPU0,15,-"}
sides in a column with no heading: {gives: {A: -6}, rows: "Account,Symbol,Qty,\nA,SPU0,15,S\nA,SPZ0,9,L"}
sides under Position: {gives: {A: -6}, rows: "Account,Symbol,Position,Contracts\nA,SPU0,Short,15\nA,SPZ0,Long,9"}
sides under Position Type: {gives: {A: -6}, rows: "Account,Symbol,Position Type,Qty\nA,SPU0,S,15\nA,SPZ0,L,9"}
a flag for short: {gives: Is Short, rows: "Account,Symbol,Is Short,Qty\nA,SPU0,Y,15\nA,SPZ0,N,9"}
sides that we do not know: {gives: Write long or short, rows: "Account,Symbol,Qty,Buy/Sell Ind\nA,SPU0,15,D\nA,SPZ0,9,K"}
debit and credit: {gives: Dr/Cr, rows: "Account,Symbol,Qty,Dr/Cr\nA,SPU0,15,CR\nA,SPZ0,9,DR"}
two codes under any heading: {gives: “Xq” may be the side, rows: "Account,Symbol,Qty,Xq\nA,SPU0,15,2\nA,SPZ0,9,1"}
a lone P under Type: {gives: {A: -6}, rows: "Account,Symbol,Type,Qty,Delta\nA,SPU0,P,15,0.4"}
the day's opening position: {gives: {A: 9}, rows: "Account,Symbol,Opening Position,Closing Position\nA,SPU0,15,9"}
speculators are not short: {gives: {A: 24}, rows: "Account,Symbol,Qty,Hedge/Spec,Origin\nA,SPU0,15,S,C\nA,SPZ0,9,S,C"}
puts under any heading: {gives: {A: -6}, rows: "Account,Product,Month,Flavour,Xpx,Qty,Hedge Ratio\nA,SP,Sep10,Put,1000,15,0.4"}
puts in a description: {gives: {A: -6}, rows: "Account,Symbol,Details,Qty,Delta\nA,SPU0,Sep 1000 Put,15,0.4"}
a strike with no right: {gives: a call or a put, rows: "Account,Symbol,Exercise Px,Qty\nA,SPU0,1000,15"}
rights that we do not know: {gives: PutOrCall, rows: "Account,Symbol,PutOrCall,Qty,Delta\nA,SPU0,1,15,0.4"}
a delta that we do not know: {gives: needs its delta, rows: "Account,Symbol,Qty,Gamma\nA,SPU0 P1000,15,0.4"}
a broker over its customers: {gives: {A: 25, B: -15}, rows: "Clearing Member,Cust Acct,Symbol,Qty\nK,A,SPU0,25\nK,B,SPU0,-15"}
a trader over two accounts: {gives: {A: 25, B: -15}, rows: "Trader,Account,Symbol,Qty\nK,A,SPU0,25\nK,B,SPU0,-15"}
an omnibus account: {gives: {A: 25, B: -15}, rows: "Account,Sub Account,Symbol,Qty\nK,A,SPU0,25\nK,B,SPU0,-15"}
a customer of two accounts: {gives: {K: 10}, rows: "Customer Name,Account,Symbol,Qty\nK,A,SPU0,25\nK,B,SPU0,-15"}
a firm and a name: {gives: {Ash: 25, Box: -15}, rows: "Firm,Name,Symbol,Qty\nK,Ash,SPU0,25\nK,Box,SPU0,-15"}
owners under an unknown heading: {gives: “Mandant” may be the account, rows: "Mandant,Symbol,Qty\nAsh,SPU0,25\nBox,SPU0,-15"}
a count that we do not know: {gives: "no column for: quantity", rows: "Account,Symbol,Zahl\nA,SPU0,25"}
a value is no count: {gives: "no column for: quantity", rows: "Account,Symbol,Position Value\nA,SPU0,25"}
one owner in many spellings:
  gives: {Böhm Söhne: 5}
  rows: "Account,Symbol,Qty\nBöhm Söhne,SPU0,1\nBÖHM  SÖHNE,SPU0,1\nBÃ¶hm SÃ¶hne,SPU0,1\nB?hm S?hne,SPU0,1\nBöhmSöhne,SPU0,1"
group rows with subtotals:
  gives: {Aspen: 25000, Willow: -15000}
  rows: |
    Symbol,Qty,Price
    Account: Aspen,,
    SPU0,20000,1020
    SPZ0,5000,1020
    Subtotal,25000,
    Account: Willow,,
    SPU0,-15000,1020
    Total for Willow,-15000,
    Grand Total,10000,
group rows of bare names: {gives: {Aspen: 25, Willow: -15}, rows: "Symbol,Qty,Price\nAspen\nSPU0,25,1020\nWillow\nSPU0,-15,1020"}
a pivot table:
  gives: {Aspen: 25, Willow: -15}
  rows: "Account,Symbol,Qty\nAspen,,25\n,SPU0,20\n,SPZ0,5\nWillow,,-15\n,SPU0,-15\nGrand Total,,10"
a table for each account:
  gives: {"10001": 25, "10002": -15}
  rows: "Account Number,10001\nSymbol,Qty,Price\nSPU0,25,1020\n\nAccount Number,10002\nSymbol,Qty,Price\nSPU0,-15,1020"
sections for each side: {gives: {A: 10}, rows: "Long Positions\nAccount,Symbol,Qty\nA,SPU0,25\nShort Positions\nAccount,Symbol,Qty\nA,SPZ0,15"}
sections of the same columns:
  gives: {A: 25}
  rows: "Today's Trades\nAccount,Symbol,Qty\nA,SPU0,7\n\nOpen Positions\nAccount,Symbol,Qty\nA,SPU0,25\n\nWorking Orders\nAccount,Symbol,Qty\nA,SPU0,3"
a summary after the detail:
  gives: {A: 25}
  rows: "Open Positions\nAccount,Symbol,Qty\nA,SPU0,20\nA,SPU0,5\n\nPosition Summary\nSymbol,Net\nSPU0,25"
subtotals that name their contract:
  gives: {A: 25}
  rows: "Account,Symbol,Qty,Remark\nA,SPU0,20,\nA,SPU0,5,\nA,SPU0,25,Subtotal\nA Total,SPU0,25,\nA,SPU0 Total,25,"
totals in the owner's column: {gives: {Ash: 25}, rows: "Account,Symbol,Qty\nAsh,SPU0,20\nAsh,SPU0,5\nTotal Ash,SPU0,25"}
lots under any heading: {gives: {A: 12}, rows: "Xq,Account,Symbol,Qty\nPosition,A,SPU0,12\nTax Lot,A,SPU0,7\nTax Lot,A,SPU0,5"}
lots by letter: {gives: {A: 12}, rows: "Rec Type,Account,Symbol,Qty\nS,A,SPU0,12\nD,A,SPU0,7\nD,A,SPU0,5"}
lots by their dates: {gives: {A: 12}, rows: "Account,Symbol,Open Date,Qty\nA,SPU0,Multiple,12\nA,SPU0,2010-07-01,7\nA,SPU0,2010-07-02,5"}
lots by their numbers: {gives: {A: 12}, rows: "Account,Symbol,Lot,Qty\nA,SPU0,,12\nA,SPU0,1,7\nA,SPU0,2,5"}
lots with no summary: {gives: {A: 15}, rows: "Level,Account,Symbol,Qty\nSummary,A,SPZ0,3\nLot,A,SPU0,7\nLot,A,SPU0,5"}
row types that we do not know: {gives: repeats other rows, rows: "Record Type,Account,Symbol,Qty\n10,A,SPU0,12\n20,A,SPU0,7"}
lots of several days: {gives: {A: 12}, rows: "Account,Symbol,Trade Date,Qty,Trade Price\nA,SPU0,2010-07-01,7,1020\nA,SPU0,2010-07-06,5,1024"}
lots or snapshots: {gives: "of reports, or of trades", rows: "Account,Symbol,Trade Date,Qty\nA,SPU0,2010-07-01,7\nA,SPU0,2010-07-06,5"}
dates of last changes: {gives: {A: 12}, rows: "Account,Symbol,Last Updated,Qty\nA,SPU0,2010-07-01,7\nA,SPZ0,2010-07-06,5"}
sides under Status: {gives: {A: -6}, rows: "Account,Symbol,Status,Qty\nA,SPU0,Short,15\nA,SPZ0,Long,9"}
a short term is no side: {gives: {A: 24}, rows: "Account,Symbol,Term,Qty\nA,SPU0,Short,15\nA,SPZ0,Long,9"}
an entity over its portfolios: {gives: {A: 25, B: -15}, rows: "Legal Entity,Portfolio,Symbol,Qty\nK,A,SPU0,25\nK,B,SPU0,-15"}
the day's activity below: {gives: {All accounts: 9}, rows: "Symbol,Qty\nSPU0,9\n\nActivity\nSymbol,Qty,Price\nSPU0,4,1020"}
snapshots under As Of: {gives: {A: 5}, rows: "As Of,Account,Symbol,Qty\n07/02/2010,A,SPU0,7\n07/06/2010,A,SPU0,5\n07/07/2010,A,SPU0,9"}
snapshots under Date: {gives: {A: 5}, rows: "Date,Account,Symbol,Qty\n2010-07-02,A,SPU0,7\n2010-07-06,A,SPU0,5"}
snapshots under any heading: {gives: {A: 5}, rows: "Stichtag,Account,Symbol,Qty\n02.07.2010,A,SPU0,7\n06.07.2010,A,SPU0,5"}
snapshots before the day: {gives: {A: 5}, rows: "COB Date,Account,Symbol,Qty\n20100701,A,SPU0,7\n20100702,A,SPU0,5"}
snapshots as sections: {gives: {A: 5}, rows: "As of 2010-07-02\nAccount,Symbol,Qty\nA,SPU0,7\nAs of 2010-07-06\nAccount,Symbol,Qty\nA,SPU0,5"}
an owner with no row that day: {gives: {A: 5}, not_checked: 1, rows: "Report Date,Account,Symbol,Qty\n20100702,B,SPU0,7\n20100706,A,SPU0,5"}
dates of either kind: {gives: "of reports, or of trades", rows: "Date,Account,Symbol,Qty\n2010-07-01,A,SPU0,7\n2010-07-02,A,SPZ0,5"}
month and year apart: {gives: {A: 6}, rows: "Account,Cmdty,Mo,Yr,Qty\nA,SP,U,0,1\nA,SP,Dec,10,2\nA,SP,3,2011,3"}
a header of two rows: {gives: {A: 10}, rows: "Account,Product,Contract,Quantity,\nNumber,Code,Month,Long,Short\nA,SP,201009,25,15"}
yesterday beside today: {gives: {A: 10}, rows: ",,Prior,,Current,\nAccount,Symbol,Long,Short,Long,Short\nA,SPU0,1,2,25,15"}
other markets: {gives: {A: 5}, not_checked: 3, query: {unknown: skip}, rows: "Account,Symbol,Qty\nA,SPU0,5\nA,MESU0,7\nA,BTC,0.5\nA,LOQ0 C80,1"}
other markets refused: {gives: unknown=skip, rows: "Account,Symbol,Qty\nA,SPU0,5\nA,CLQ0,7"}
columns as told: {gives: {Ash: 25}, query: {columns: "quantity:Zahl,owner:1,ignore:Xq"}, rows: "Mandant,Symbol,Zahl,Xq\nAsh,SPU0,25,S"}
no header: {gives: {Ash: -25}, query: {columns: "account:1,qty:4"}, rows: "Ash,SPU0,S,25"}
