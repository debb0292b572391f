# For the self-contained AAR, with the other rules: the API that an app calls, as Java and Kotlin see it.
-keep public class dev.widgeon.runtime.Widgeon { public *; }
-keep public class dev.widgeon.runtime.WidgetHandle { public <methods>; }
-keep public interface dev.widgeon.runtime.*Listener { public *; }
-keep class dev.widgeon.runtime.WidgeonProvider { public *; }
-keep class kotlin.Metadata { *; }
-keep class kotlin.jvm.JvmStatic
-keepattributes Signature,InnerClasses,EnclosingMethod,RuntimeVisibleAnnotations
