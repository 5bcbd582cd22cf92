// For a page that must name an industry without loading the dataset.
import industries from "./compiled/industries.json";
import sectors from "./compiled/sectors.json";

export const INDUSTRY_NAMES = [...industries, ...sectors];
