// Figures by place are stored deflated, in base 64. They are most of the dataset, and a request reads only one place's.
import { deflateSync, inflateSync, strFromU8, strToU8 } from "fflate";

export const pack = (value: object) => btoa(strFromU8(deflateSync(strToU8(JSON.stringify(value)), { level: 9 }), true));

export const unpack = <T>(packed: string): T => JSON.parse(strFromU8(inflateSync(strToU8(atob(packed), true))));
