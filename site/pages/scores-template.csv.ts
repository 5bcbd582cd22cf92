import { US_2016 } from "../../shared/economy/us/index.ts";
import { templateCsv } from "../../shared/tables/scores/template.ts";

export const GET = () => new Response(templateCsv(US_2016));
