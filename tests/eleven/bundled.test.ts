import { describe } from "vitest";
import * as bundled from "../../generated/index.js";
import { testTheEleven } from "./behaviour.js";

describe("the bundled semantics", () => testTheEleven(() => bundled));
