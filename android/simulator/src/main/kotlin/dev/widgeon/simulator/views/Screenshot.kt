package dev.widgeon.simulator.views

import android.graphics.Bitmap
import android.graphics.HardwareRenderer
import android.graphics.PixelFormat
import android.graphics.RenderNode
import android.media.ImageReader
import android.view.View
import android.view.ViewGroup
import org.robolectric.util.ReflectionHelpers
import java.io.ByteArrayOutputStream
import kotlin.math.ceil

private val renderer by lazy { HardwareRenderer().apply { isOpaque = false } }

/** A PNG of a view on a clear ground. */
internal fun screenshot(view: View): ByteArray = intoPng(bitmapOf(view))

/** It uses the bitmap up. */
internal fun intoPng(bitmap: Bitmap): ByteArray = ByteArrayOutputStream()
    .also { bitmap.compress(Bitmap.CompressFormat.PNG, 100, it) }
    .toByteArray()
    .also { bitmap.recycle() }

/** It goes through the hardware renderer, because `View.draw` ignores rounded outlines. */
internal fun bitmapOf(view: View, scale: Float = 1f): Bitmap {
    attached(view).forEach { if (it.isPressed) it.isPressed = false }
    view.jumpDrawablesToCurrentState()
    val bitmap = Bitmap.createBitmap(
        ceil(view.width * scale).toInt(),
        ceil(view.height * scale).toInt(),
        Bitmap.Config.ARGB_8888,
    )

    // A translucent view is drawn through a layer, and this renderer leaves a new layer blank inside an older one. So
    // the inner view fades each of its parts instead, which differs only where they overlap.
    attached(view)
        .filter { it.alpha < 1 }
        .flatMap { attached(it).drop(1) }
        .forEach { it.forceHasOverlappingRendering(false) }
    render(view, scale, bitmap)
    (view as? HostView)?.changed = false
    return bitmap
}

private fun render(view: View, scale: Float, into: Bitmap) {
    ImageReader.newInstance(into.width, into.height, PixelFormat.RGBA_8888, 1).use { reader ->
        val root = RenderNode("screenshot").apply { setPosition(0, 0, into.width, into.height) }
        root.beginRecording().apply {
            scale(scale, scale)
            translate(-view.left.toFloat(), -view.top.toFloat())
            drawRenderNode(ReflectionHelpers.callInstanceMethod(view, "updateDisplayListIfDirty"))
        }
        root.endRecording()
        renderer.setSurface(reader.surface)
        renderer.setContentRoot(root)
        renderer.createRenderRequest().syncAndDraw()
        reader.acquireNextImage().use { into.copyPixelsFromBuffer(it.planes[0].buffer) }
        root.discardDisplayList()
        reader.surface.release()
    }
}

/** A view and those inside it, without the rows that are off the screen. */
private fun attached(view: View): List<View> =
    listOf(view) + (view as? ViewGroup)?.run { (0 until childCount).flatMap { attached(getChildAt(it)) } }.orEmpty()
