<?xml version="1.0" encoding="utf-8"?>
<ScrollView xmlns:android="http://schemas.android.com/apk/res/android"
    android:layout_width="match_parent"
    android:layout_height="match_parent"
    android:clipToPadding="false"
    android:fitsSystemWindows="true">
  <LinearLayout style="@style/WidgeonColumn" android:padding="20dp" android:tag="findings">
    <TextView style="@style/WidgeonText.Heading" android:layout_marginTop="32dp" android:tag="title" android:text="Checking…" />
    <TextView style="@style/WidgeonText.Quiet" android:layout_marginBottom="12dp" android:tag="phone" />
  </LinearLayout>
</ScrollView>
