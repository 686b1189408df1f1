chapter: {title: Business days, general: true}
include: [business-days]
