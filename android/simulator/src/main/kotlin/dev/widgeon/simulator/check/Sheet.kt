package dev.widgeon.simulator.check

import android.graphics.Bitmap
import android.graphics.BitmapFactory
import android.graphics.Canvas
import android.graphics.Color
import android.graphics.DashPathEffect
import android.graphics.LinearGradient
import android.graphics.Paint
import android.graphics.RectF
import android.graphics.Shader
import android.graphics.Typeface
import dev.widgeon.simulator.views.intoPng
import org.json.JSONObject
import java.util.Base64

/** A PNG of what `scripts/check/sheet/` has laid out. Android draws it, because it is quick and has every script's font. */
internal fun drawSheet(sheet: JSONObject): ByteArray {
    val zoom = sheet.float("zoom")
    val (width, height) = listOf("width", "height").map { (sheet.float(it) * zoom).toInt() }
    val bitmap = Bitmap.createBitmap(width, height, Bitmap.Config.ARGB_8888).apply { setHasAlpha(false) }
    // Each half goes through all the parts, on a core of its own, and decodes only the pictures that reach into it.
    listOf(0 to height / 2, height / 2 to height).parallelStream().forEach { (top, bottom) ->
        Canvas(bitmap).apply { clipRect(0, top, width, bottom) }.apply { scale(zoom, zoom) }.drawGroup(sheet, zoom)
    }
    return intoPng(bitmap)
}

private fun Canvas.drawGroup(group: JSONObject, zoom: Float) {
    val parts = group.getJSONArray("parts")
    for (part in List(parts.length(), parts::getJSONObject)) {
        save()
        translate(part.float("x"), part.float("y"))
        val bounds = RectF(0f, 0f, part.float("width"), part.float("height"))
        when (part.getString("kind")) {
            "group" -> drawGroup(part, zoom)
            "box" -> drawBox(part, bounds)
            "text" -> drawWords(part)
            "picture" -> if (!quickReject(
                    bounds,
                )
            ) {
                drawPng(Base64.getDecoder().decode(part.getString("png")), bounds, zoom)
            }
        }
        restore()
    }
}

private fun Canvas.drawBox(box: JSONObject, bounds: RectF) {
    val radius = box.float("radius")
    box.optJSONArray("fill")?.let { names ->
        val colors = IntArray(names.length()) { Color.parseColor(names.getString(it)) }
        val fill = Paint().apply { color = colors.first() }
        if (colors.size > 1) {
            fill.shader = LinearGradient(0f, 0f, bounds.right, bounds.bottom, colors, null, Shader.TileMode.CLAMP)
        }
        drawRoundRect(bounds, radius, radius, fill)
    }
    val line = box.optJSONObject("line") ?: return
    val pen = Paint().apply {
        style = Paint.Style.STROKE
        color = Color.parseColor(line.getString("color"))
        strokeWidth = line.float("width")
        if (line.optBoolean("dashed")) pathEffect = DashPathEffect(floatArrayOf(2f, 3f), 0f)
    }
    drawRoundRect(bounds, radius, radius, pen)
}

private fun Canvas.drawWords(words: JSONObject) {
    val paint = Paint(Paint.ANTI_ALIAS_FLAG or Paint.SUBPIXEL_TEXT_FLAG or Paint.LINEAR_TEXT_FLAG).apply {
        color = Color.parseColor(words.getString("color"))
        textSize = words.float("size")
        typeface = Typeface.create(Typeface.DEFAULT, words.getInt("weight"), false)
        if (words.optBoolean("centred")) textAlign = Paint.Align.CENTER
    }
    drawText(words.getString("text"), 0f, 0f, paint)
}

private fun Canvas.drawPng(png: ByteArray, bounds: RectF, zoom: Float) {
    var bitmap = BitmapFactory.decodeByteArray(png, 0, png.size)
    // Shrunk by more than half at once, a picture loses thin strokes.
    while (bitmap.width > 2 * zoom * bounds.width() + 1) {
        val larger = bitmap
        bitmap = Bitmap.createScaledBitmap(larger, larger.width / 2, (larger.height + 1) / 2, true)
        larger.recycle()
    }
    drawBitmap(bitmap, null, bounds, Paint())
    bitmap.recycle()
}

private fun JSONObject.float(name: String) = optDouble(name, 0.0).toFloat()
