# Where each filing's additions are in its marked copy, for `filings/earlier.py`. The positions are model-labelled.
# This file is no part of any amendment, so a change to it corrects nothing in a ledger.
#
# A rule is left out, and keeps only its restatement, unless we can be sure of every addition:
# - 05-129 adds some words with no deletion beside them, and only the 05-84 wording of 355C01.E shows where. That
#   settles 355A01.E, and the two changes to 352A01.E. It does not settle the strike rules that are worded otherwise.
# - For 356A01.E the marked copy strikes out the Growth chapter's example strikes, which 05-84 contradicts.
# - In 408, 415, 416 and 418, old and new words run together within a row or sentence.

10-165:
  351A01.D:
    digest: 6a4f3b6f943be8ce83198abf8865ad76ec3b07c0630ffd79ab9fac093b7af01b
    cuts: [[1479, 1818]]
  351A01.E:
    digest: f9e9c5edc3ecc714d17f183cf6ae3a23892c075b15a0bfa8c3e1ad73e4944e72
    cuts: [[2596, 2846]]
  351A01.I:
    digest: c456b7be4249c8949700ea706239a1d8b52a0a6ff0cfa63e09e9fb8576a9d5d0
    cuts: [[1139, 1149], [1642, 1982]]
  358A01.D:
    digest: 1d9eb0e5ab060aa91174a134414eee311bc50eb950ae8ecf7c75a79dba44edcf
    cuts: [[1424, 1759]]
  358A01.E:
    digest: 3db038709704ba3bdfdd9c35acc51a77c84b22668fa9bf4c319574751da2b88d
    cuts: [[1936, 2186]]
  358A01.I:
    digest: 80ae084a883cf5b7e0f72dd0e4b402e2b0708ae8d64a61e46c9e6cf0688f2b47
    cuts: [[1141, 1150], [1643, 1980]]

05-129:
  352A01.E:
    digest: 34ad0fbce279ed3f05b73032c905a4ba5abc7ade8349b77afed2cd42ef2e1072
    cuts: [[1086, 1128], [1256, 1537]]
  355A01.E:
    digest: dc91386f504b022c40bf631121711c9ca006cdaff8849443267b7721c5ef30a9
    cuts: [[424, 436], [632, 695], [1631, 1647], [2039, 2108], [2392, 2434], [2562, 2843]]
  "813":
    digest: 64afc1e580dfa290d835793c52af75565d042713d19c5d971b781314fb124757
    cuts: [[171, 464]]

2005-01-05:
  "417":
    digest: d9bb159c2e92d76dbd6242f96873cb80680117da707c830725b79d0472734610
    cuts: [[1325, 1398], [1845, 1984]]
