import { serve } from "./server";

serve("arguments");
