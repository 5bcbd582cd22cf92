/**
 * Titles that O*NET lacks, by occupation code: recent jobs, gig work, and a few colloquial or British names. They are
 * model-labelled. A test fails when O*NET comes to list one, so that it can be taken out.
 */
export const ADDED_TITLES: Record<string, string[]> = {
  "0410": ["Airbnb Host", "Short-Term Rental Host"],
  "0710": ["Agile Coach"],
  "0735": ["Growth Marketer", "Affiliate Marketer"],
  "1007": ["Infosec Analyst"],
  "1020": ["AI Developer", "LLM Engineer", "MLOps Engineer", "Smart Contract Developer"],
  "1105": ["Sysadmin"],
  "1107": ["Prompt Engineer"],
  "2340": ["Online Course Creator"],
  "2710": ["YouTuber", "TikToker", "Vlogger"],
  "2720": ["Esports Player"],
  "2800": ["Twitch Streamer", "Live Streamer"],
  "2850": ["Newsletter Writer"],
  "4520": ["Lash Technician", "Brow Artist"],
  "4760": ["Budtender"],
  "5510": ["Bike Courier"],
  "5620": ["Instacart Shopper", "Shipt Shopper"],
  "5700": ["Virtual Assistant"],
  "5810": ["Data Annotator", "Data Labeler"],
  "6355": ["EV Charger Installer"],
  "7200": ["EV Technician"],
  "7340": ["TaskRabbit Tasker"],
  "9130": [
    "DoorDash Driver",
    "Dasher",
    "Uber Eats Driver",
    "Grubhub Driver",
    "Amazon Flex Driver",
    "Lorry Driver",
    "HGV Driver",
  ],
  "9140": ["Uber Driver", "Rideshare Driver", "Ride-Hailing Driver", "Cabbie"],
  "9200": ["Train Driver"],
};
