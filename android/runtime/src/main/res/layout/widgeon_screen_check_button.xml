<?xml version="1.0" encoding="utf-8"?>
<Button xmlns:android="http://schemas.android.com/apk/res/android"
    style="@style/WidgeonText.Button.Pill"
    android:layout_gravity="center_horizontal"
    android:layout_marginTop="20dp"
    android:backgroundTint="@color/widgeon_surface"
    android:text="Check this phone"
    android:textColor="@color/widgeon_primary" />
