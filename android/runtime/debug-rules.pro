# Without these rules, the way in for hot swap and the self-check are not even in the dex.
-keep class dev.widgeon.runtime.debug.DevProvider { <init>(); }
-keep class dev.widgeon.runtime.debug.CheckActivity { <init>(); }
