// Titles with the SOC 2018 code that people usually mean by them. O*NET lacks them, or lists them under several codes
// without saying which is usual. They are model-labelled. Titles are separated by "|".

const ABBREVIATIONS = {
  "11-1021": "GM",
  "13-1071": "HRBP|HR Business Partner",
  "13-2011": "CPA",
  "13-2051": "FP&A Analyst|FP&A|CFA",
  "13-2052": "CFP",
  "15-1252": "SWE|SDE|SRE|Dev",
  "15-1253": "SDET|QA Engineer|QA Tester",
  "21-1013": "LMFT|MFT",
  "29-1122": "OT",
  "29-1123": "PT|DPT",
  "29-1141": "RN",
  "29-1171": "NP|APRN",
  "29-1071": "PA",
  "29-2061": "LPN|LVN",
  "31-1121": "HHA",
  "31-1122": "PCA|DSP",
  "31-1131": "Certified Nursing Assistant (CNA)|Nursing Assistant|Nurse Aide|Nursing Aide|STNA|LNA|GNA",
  "31-9092": "MA|CMA|CCMA",
  "41-3091": "Sales Development Representative (SDR)|Business Development Representative (BDR)",
  "43-3031": "AP Clerk|AR Clerk|AP Specialist|AR Specialist",
  "43-4051": "CSR",
  "43-6011": "EA",
};

const BRITISH = {
  "11-9032": "Headteacher|Headmaster|Headmistress",
  "13-1051": "Quantity Surveyor",
  "13-2011": "Chartered Accountant",
  "23-1011": "Solicitor|Barrister",
  "25-2011": "Nursery Teacher",
  "25-2021": "Primary Teacher|Primary School Teacher",
  "29-1123": "Physio",
  "29-1215": "GP",
  "31-1122": "Carer|Care Worker|Care Assistant",
  "31-1131": "Healthcare Assistant",
  "35-3011": "Barman|Barmaid|Bar Staff",
  "35-9021": "Kitchen Porter|Pot Washer",
  "39-9011": "Childminder|Nursery Nurse",
  "41-2011": "Till Operator|Checkout Assistant",
  "41-2031": "Shop Assistant|Shop Worker|Retail Assistant",
  "41-9022": "Estate Agent|Letting Agent",
  "43-5052": "Postman|Postwoman|Postie",
  "47-2031": "Joiner",
  "49-3021": "Panel Beater",
  "53-7062": "Warehouse Operative",
  "53-7065": "Shelf Stacker",
  "53-7081": "Binman|Dustman",
};

const SERVICE = {
  "15-1232": "Help Desk Agent|Service Desk Agent|Tech Support|IT Support",
  "35-3023": "Lunch Lady|Dinner Lady|Drive-Thru Worker",
  "37-2012": "Cleaning Lady|House Cleaner",
  "43-1011": "Call Center Team Leader|Call Center Supervisor|Customer Service Team Leader",
  "43-4051":
    "Call Center Agent|Call Center Representative|Call Center Worker|Call Center Operator|Call Handler|" +
    "Contact Center Agent|Customer Service Agent|Customer Service Advisor|Customer Support Agent|Chat Support Agent",
};

const SOFTWARE = {
  "11-3021": "Software Engineering Manager|Head of Data|Head of Product",
  "15-1212": "Application Security Engineer|SOC Analyst|Threat Hunter|GRC Analyst",
  "15-1243": "Data Engineer|Analytics Engineer|Data Platform Engineer",
  "15-1252":
    "Tech Lead|Engineering Lead|Staff Engineer|Founding Engineer|Platform Engineer|DevOps Engineer|" +
    "Site Reliability Engineer|Backend Engineer|Full Stack Engineer|Mobile Engineer|iOS Engineer|Android Engineer|" +
    "Machine Learning Engineer|ML Engineer|AI Engineer|Developer Advocate|Developer Relations Engineer|" +
    "Forward Deployed Engineer|Python Developer|C# Developer|C# Engineer|C++ Developer|C++ Engineer",
  "15-1254": "Frontend Engineer|Frontend Developer|React Developer|JavaScript Developer|Shopify Developer",
  "15-1255": "Digital Product Designer|UX Researcher|UX Designer|UI Designer",
  "15-1244": "Salesforce Administrator|Cloud Administrator",
  "15-1299": "Scrum Master|Product Owner|Technical Program Manager",
  "15-2051": "Product Analyst|Decision Scientist",
  "27-3042": "UX Writer|Content Designer",
  "41-9031": "Solutions Engineer|Presales Engineer|Solutions Consultant",
};

const MARKETING = {
  "11-2021":
    "Head of Growth|Growth Manager|Demand Generation Manager|Product Marketing Manager|Lifecycle Marketing Manager|" +
    "Influencer Marketing Manager|Ecommerce Marketing Manager",
  "13-1111": "Revenue Operations Analyst|RevOps Manager|Business Operations Analyst",
  "13-1161":
    "Content Marketer|Content Strategist|Digital Marketer|Performance Marketer|Email Marketer|Growth Hacker|" +
    "Paid Social Specialist|Paid Media Specialist|PPC Specialist|Marketing Automation Specialist|CRM Specialist",
  "27-3031": "Social Media Manager|Social Media Coordinator|Online Community Manager",
  "27-2012": "Influencer|Content Creator",
};

const CUSTOMER_WORK = {
  "13-1041": "Trust and Safety Specialist|KYC Analyst",
  "15-1211": "Implementation Specialist",
  "41-3091": "Customer Success Manager (CSM)|Client Success Manager|Renewals Manager",
  "43-4051":
    "Customer Success Specialist|Customer Experience Specialist|Customer Experience Agent|CX Specialist|" +
    "Customer Onboarding Specialist|Customer Advocate|Member Support Specialist",
  "43-9199": "Content Moderator",
};

/** O*NET lists these bare words only under unlikely occupations, such as "Police" under secretaries. */
const BARE_WORDS = { "13-2082": "Preparer", "33-3051": "Police", "33-9032": "Guard", "53-7065": "Shopper" };

export const USUAL_TITLES = [ABBREVIATIONS, BRITISH, SERVICE, SOFTWARE, MARKETING, CUSTOMER_WORK, BARE_WORDS]
  .flatMap((table) => Object.entries(table))
  .flatMap(([soc, titles]) => titles.split("|").map((title) => ({ soc, title })));
