package dev.widgeon.runtime.draw

import android.appwidget.AppWidgetHostView
import android.content.Context
import android.util.LruCache
import android.view.ContextThemeWrapper
import android.view.View
import android.view.View.MeasureSpec
import android.view.ViewGroup
import android.widget.AdapterView
import android.widget.AdapterViewAnimator
import android.widget.TextView
import dev.widgeon.runtime.engine.host.Ruler
import org.json.JSONArray
import org.json.JSONObject
import kotlin.math.roundToInt

/** Answers a bundle's questions about sizes, by laying its views out in this process as a launcher would. */
internal object Measuring : Ruler {
    override fun measure(app: Context, question: JSONObject): Any = when (question.getString("kind")) {
        "layout" -> sizesIn(app, question, reuse = true)
        else ->
            textPaintOf(app, question.getJSONObject("typeface"), scaled = true)
                .run { listOf(measureText(question.getString("text")), descent() - ascent()) }
    }

    /**
     * The inner and outer size of each view that has a `measure` operation, in dp, by that operation's number. With
     * `reuse`, the operations are applied to the views of the last such question, as a launcher would apply them.
     */
    fun sizesIn(app: Context, question: JSONObject, reuse: Boolean = false): Map<String, List<Float>> {
        val conditions = app.resources.configuration.run { "$densityDpi $fontScale $locales" }
        val key = "$conditions $question"
        Known.get(key)?.let { return it }

        val drawing = Drawing(app, taps = null)
        val (width, height) = listOf("width", "height").map { question.getDouble(it).toFloat() }
        val ops = question.getJSONArray("ops")
        // Views that scroll or turn their pages keep a place of their own.
        val place = "$conditions $width $height".takeIf { reuse && "\"rows\"" !in key && "flipper" !in key }
        val (last, lastOps) = place?.let(Inflated::remove) ?: (null to null)
        // A shrinking text's limits depend on the texts around it.
        val root = if (last != null && lastOps != null && "shrink" !in key && last.retext(lastOps, ops)) {
            last.apply { layOut(exactly(last.width), exactly(last.height)) }
        } else {
            layOut(drawing, ops, width, height, over = last)
        }
        if (place != null) Inflated.put(place, root to ops)
        val density = app.resources.displayMetrics.density
        val sizes = HashMap<String, List<Float>>()
        root.forEachMarked(drawing.measuresRows) {
            sizes["${it.labelFor}"] =
                it.run { listOf(innerWidth, innerHeight, this.width, this.height) }.map { side -> side / density }
        }
        // A picture from a URL may have another shape next time.
        if (drawing.pictures.remote.isEmpty()) Known.put(key, sizes)
        return sizes
    }

    /** Sets the texts that differ, which is all that most updates change. False if anything else does. */
    private fun View.retext(before: JSONArray, ops: JSONArray): Boolean {
        if (before.length() != ops.length()) return false
        var view = ops.getJSONArray(0)
        for (index in 0 until ops.length()) {
            val op = ops.getJSONArray(index)
            if (op.get(0) == "view") view = op
            if (op == before.get(index)) continue
            // A button's padding follows its label.
            if (op.get(0) != "text" || before.getJSONArray(index).get(0) != "text" ||
                !view.getString(3).startsWith("text")
            ) {
                return false
            }
            requireViewById<TextView>(view.getInt(1)).text = styled(context, directed(op.getString(1)), op, from = 2)
        }
        return true
    }

    private fun View.forEachMarked(inRows: Boolean, visit: (View) -> Unit) {
        if (labelFor != View.NO_ID) visit(this)
        when (this) {
            is AdapterView<*> -> if (inRows) forEachRow { it.forEachMarked(false, visit) }
            is ViewGroup ->
                for (index in 0 until childCount) {
                    val child = getChildAt(index)
                    // The pages of a ViewFlipper that are not on show have not been laid out.
                    if (child.visibility == View.GONE) child.layOut(exactly(innerWidth), exactly(innerHeight))
                    child.forEachMarked(inRows, visit)
                }
        }
    }

    /** Rows that are out of sight get the room that the one on show has. */
    private fun AdapterView<*>.forEachRow(visit: (View) -> Unit) {
        val page = (this as? AdapterViewAnimator)?.currentView
        val across = exactly(page?.innerWidth ?: getChildAt(0)?.width ?: innerWidth)
        val down = page?.let { exactly(it.innerHeight) } ?: MeasureSpec.UNSPECIFIED
        var row: View? = null
        for (position in 0 until (adapter?.count ?: 0)) {
            row = adapter.getView(position, row, this).also { it.layOut(across, down) }.also(visit)
        }
    }

    private val View.innerWidth get() = maxOf(width - paddingLeft - paddingRight, 0)
    private val View.innerHeight get() = maxOf(height - paddingTop - paddingBottom, 0)
}

/** The views that `ops` make, anew or `over` earlier ones, laid out in this process for a copy of this size in dp. */
internal fun layOut(drawing: Drawing, ops: JSONArray, width: Float, height: Float, over: View? = null): View {
    val themed =
        ContextThemeWrapper(contextFor(drawing.app, drawing.night), android.R.style.Theme_DeviceDefault_DayNight)
    val density = themed.resources.displayMetrics.density
    val views = Painter(drawing, inRow = false).paint(ops)
    // A collection gets its rows only inside a host view.
    val root = over?.also { views.reapply(themed, it) } ?: views.apply(themed, AppWidgetHostView(themed))
    root.layOut(exactly((width * density).roundToInt()), exactly((height * density).roundToInt()))
    return root
}

private fun exactly(pixels: Int) = MeasureSpec.makeMeasureSpec(pixels, MeasureSpec.EXACTLY)

private fun View.layOut(across: Int, down: Int) {
    measure(across, down)
    layout(0, 0, measuredWidth, measuredHeight)
}

/** Apart from `Measuring`, which every widget loads. */
private object Known : LruCache<String, Map<String, List<Float>>>(1 shl 20) {
    override fun sizeOf(key: String, value: Map<String, List<Float>>) = 2 * key.length
}

/** Inflating is most of a measurement. These are enough for two widgets in both orientations. */
private object Inflated : LruCache<String, Pair<View, JSONArray>>(4)
