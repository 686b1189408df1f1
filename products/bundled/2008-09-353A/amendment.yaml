exchange: cme
reference: 353A-2008-09
title: Wider strike range for MidCap 400 options
effective: 2008-09
reason: |
  This is an undated copy of Chapter 353A whose latest footnote, on Rule 353A01.E, is September 2008. Compared with
  submission 05-129, the range of 5-point strikes goes from 10% to 20%, and strikes may be added on demand. The day
  of the change is not known.
fingerprint: 999522a7ae41852d79311fb913a1c3f8e2fb45d79e4b9727977bd9a5e3ba6ef3
