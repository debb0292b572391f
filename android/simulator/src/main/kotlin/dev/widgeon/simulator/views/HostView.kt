package dev.widgeon.simulator.views

import android.appwidget.AppWidgetHostView
import android.content.Context
import android.graphics.Outline
import android.graphics.Rect
import android.view.View
import android.view.ViewOutlineProvider
import android.view.ViewParent
import android.widget.Advanceable
import android.widget.RemoteViews

/** A copy's frame, which advances and rounds what it holds by the rules of Android's own launcher, Launcher3. */
internal class HostView(context: Context) : AppWidgetHostView(context) {
    /** Whether anything in it needs drawing, so that a picture is taken only when it would differ. */
    var changed = true

    /**
     * Launcher3 looks for a view to advance as the frame is attached, and straight after it is given an update. It
     * inflates in the background, so what it then sees is the drawing before.
     */
    private var advances = false

    /** On a phone, a new frame's first drawing races its attachment. Here the drawing wins. */
    private var empty = true

    /** Nothing else holds a `StackView`'s slider, so a garbage collection would leave a card half turned. */
    private var turning = emptyList<Any>()

    private val advanceable: Advanceable?
        get() = findViewById<View>(appWidgetInfo.autoAdvanceViewId) as? Advanceable

    fun advance() {
        if (!advances) return
        advanceable?.advance()
        turning = animatedObjects()
    }

    override fun updateAppWidget(views: RemoteViews?) {
        super.updateAppWidget(views)
        advances = advanceable != null
    }

    override fun onViewAdded(child: View) {
        super.onViewAdded(child)
        if (empty) advances = advanceable != null
        empty = false
    }

    /** The corners are cut to the system's radius, unless the view with the background's id does its own clipping. */
    override fun onLayout(moved: Boolean, left: Int, top: Int, right: Int, bottom: Int) {
        super.onLayout(moved, left, top, right, bottom)
        val enforced = findViewById<View>(android.R.id.background)?.clipToOutline != true
        if (enforced == clipToOutline) return
        outlineProvider = SystemCorners
        clipToOutline = enforced
    }

    override fun onDescendantInvalidated(child: View, target: View) {
        changed = true
        super.onDescendantInvalidated(child, target)
    }

    @Deprecated("Windows that are not hardware accelerated still call it.")
    @Suppress("DEPRECATION")
    override fun invalidateChildInParent(location: IntArray?, dirty: Rect?): ViewParent? {
        changed = true
        return super.invalidateChildInParent(location, dirty)
    }
}

private object SystemCorners : ViewOutlineProvider() {
    override fun getOutline(view: View, outline: Outline) {
        val radius = view.resources.getDimension(android.R.dimen.system_app_widget_background_radius)
        outline.setRoundRect(0, 0, view.width, view.height, radius)
    }
}
