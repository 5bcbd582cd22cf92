/**
 * Everyday names that the tables of towns and counties lack, by the region's code. They are model-labelled.
 * Connecticut's counties have given way to planning regions, so each goes with the area that most of its people live in.
 */
export const PLACE_NICKNAMES: Record<string, string[]> = {
  us: ["USA", "America", "Nation"],
  "35620": ["NYC", "New York City", "Manhattan", "Brooklyn", "Queens", "The Bronx", "Staten Island", "Long Island"],
  "31080": ["LA", "Hollywood"],
  "41860": ["SF", "Most of the Bay Area"],
  "41940": ["Silicon Valley", "Part of the Bay Area"],
  "47900": ["DMV", "Northern Virginia"],
  "37980": ["Philly"],
  "29820": ["Vegas"],
  "19100": ["DFW"],
  "33460": ["Twin Cities"],
  "35380": ["NOLA"],
  "36420": ["OKC"],
  "41620": ["SLC"],
  "12060": ["ATL"],
  "16980": ["Chicagoland"],
  "40140": ["The Inland Empire"],
  "47260": ["Hampton Roads"],
  "39580": ["Part of the Research Triangle"],
  "20500": ["Part of the Research Triangle"],
  "19340": ["Quad Cities"],
  "46520": ["Honolulu", "Oahu"],
  "14260": ["Boise"],
  "12700": ["Cape Cod"],
  "14860": ["Most of Fairfield County, CT"],
  "25540": ["Most of Hartford County, CT", "Most of Middlesex County, CT", "Most of Tolland County, CT"],
  "35300": ["Most of New Haven County, CT"],
  "35980": ["Most of New London County, CT"],
  "0900001": ["Most of Litchfield County, CT", "Most of Windham County, CT"],
};
