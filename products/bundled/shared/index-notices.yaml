<chapter>-notices:
  title: Interpretations and Special Notices
  summary: |
    The Exchange uses S&P stock indices for futures and options under a licence from Standard & Poor's (S&P), part
    of the McGraw-Hill Companies, Inc. If an index is calculated or published wrongly or late, S&P is not liable for
    the resulting damages, claims, losses or expenses.

    S&P does not promise that the indices or their data are accurate or complete. It gives no warranty, express or
    implied, of what anyone will achieve by using them, in trading or otherwise. It disclaims every warranty that
    they are merchantable or fit for a given purpose or use.

    Nor is S&P ever liable for lost profits or other special, punitive, indirect or consequential damages. That
    holds even if it was warned of them, and does not narrow the disclaimers above.
