<chapter>01.E:
  notes:
    - kind: reading
      text: >-
        For weeklies we list <each_side> strikes above the settlement and <each_side> below it. If the settlement is
        itself a multiple of 5, we list that too.
      affects: [strikes, strike-history]
    - kind: reading
      text: We extend a weekly's ladder like the others, whenever the future settles on a strike or crosses one.
      affects: [strike-history]
