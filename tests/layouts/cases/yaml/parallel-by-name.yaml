state: [Bayern, Hessen, Sachsen]
state_abbr: [BY, HE, SN]
river: [Main, Elbe, Isar, Lahn]
