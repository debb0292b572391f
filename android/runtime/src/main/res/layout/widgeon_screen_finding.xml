<?xml version="1.0" encoding="utf-8"?>
<LinearLayout xmlns:android="http://schemas.android.com/apk/res/android"
    style="@style/WidgeonColumn"
    android:layout_marginTop="12dp"
    android:background="@drawable/widgeon_card"
    android:backgroundTint="@color/widgeon_surfaceVariant"
    android:padding="20dp">
  <TextView style="@style/WidgeonText.Title" android:tag="name" />
  <TextView style="@style/WidgeonText.Quiet" android:tag="text" android:textIsSelectable="true" />
</LinearLayout>
