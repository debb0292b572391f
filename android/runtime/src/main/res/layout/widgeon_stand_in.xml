<?xml version="1.0" encoding="utf-8"?>
<!--
  A launcher looks for the view to advance before it has inflated an update, and gives up if the drawing that it still
  shows has none. So every drawing without one holds this.
-->
<AdapterViewFlipper xmlns:android="http://schemas.android.com/apk/res/android"
    android:id="@android:id/list"
    android:layout_width="0dp"
    android:layout_height="0dp"
    android:visibility="gone" />
